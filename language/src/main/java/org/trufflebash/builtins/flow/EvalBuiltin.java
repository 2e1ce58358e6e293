package org.trufflebash.builtins.flow;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.Values;

/** {@code eval}. */
public final class EvalBuiltin extends Builtin {
    public EvalBuiltin() {
        super("eval", "", "eval [arg ...]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();

        return NestedText.run(shell, name(), EvalNode.any(shell, Values.join(call.rawOperands(0), " ")));
    }

    @Override
    public BuiltinNode createNode() {
        return new Call(this);
    }

    /** {@code eval text}, where the text cannot be a flag. */
    private static final class Call extends BuiltinCallNode {
        private final BranchProfile failure = BranchProfile.create();

        @Child
        private EvalNode code = EvalNodeGen.create();

        Call(EvalBuiltin builtin) {
            super(builtin);
        }

        @Override
        public int execute(Shell shell, Object[] words) {
            if (words.length != 2
                    || !(words[1] instanceof String text)
                    || text.isEmpty()
                    || Values.byteAt(text, 0) == '-') {
                return runRarely(shell, words);
            }
            try {
                return NestedText.run(shell, "eval", code.execute(shell, text));
            } catch (ShellError e) {
                failure.enter();
                return recover(shell, e);
            }
        }
    }
}
