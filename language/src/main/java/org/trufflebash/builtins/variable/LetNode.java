package org.trufflebash.builtins.variable;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.nodes.arith.EvaluateNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.state.Values;

/** {@code let} with one expression, which becomes nodes if it is the same each time. */
final class LetNode extends BuiltinNode {
    private final BranchProfile failure = BranchProfile.create();

    @Child
    private EvaluateNode evaluate = EvaluateNode.create();

    LetNode(BuiltinCommand builtin) {
        super(builtin);
    }

    @Override
    public int execute(Shell shell, Object[] words) {
        if (words.length != 2 || Values.equal(words[1], "--") || Values.equal(words[1], "--help")) {
            return runRarely(shell, words);
        }
        try {
            return evaluate.execute(shell, words[1]) != 0 ? 0 : 1;
        } catch (ShellError e) {
            failure.enter();
            return Arithmetic.recover(shell, e, "let");
        }
    }
}
