package org.trufflebash.builtins.variable;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.nodes.arith.EvaluateNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Subscripts;

/** {@code let}, whose expressions become nodes if they are the same each time. */
final class LetNode extends BuiltinCallNode {
    private static final int MOST_EXPRESSIONS = 4;

    private final BranchProfile failure = BranchProfile.create();

    @Children
    private final EvaluateNode[] expressions = new EvaluateNode[MOST_EXPRESSIONS];

    LetNode(Builtin builtin) {
        super(builtin);
        Arrays.setAll(expressions, _ -> EvaluateNode.create());
    }

    @Override
    @ExplodeLoop
    public int execute(Shell shell, Object[] words) {
        int count = words.length - 1;
        if (count == 0 || count > MOST_EXPRESSIONS || isFlag(words[1]) || Subscripts.isLiteralForBuiltins(shell)) {
            return runRarely(shell, words);
        }
        long result = 0;
        try {
            for (int i = 0; i < MOST_EXPRESSIONS; i++) {
                if (i < count) {
                    result = expressions[i].execute(shell, words[i + 1]);
                }
            }
        } catch (ShellError e) {
            failure.enter();
            return Arithmetic.recover(shell, e, "let");
        }
        return result != 0 ? 0 : 1;
    }

    private static boolean isFlag(Object word) {
        return word instanceof String text && (Values.equal(text, "--") || Values.equal(text, "--help"));
    }
}
