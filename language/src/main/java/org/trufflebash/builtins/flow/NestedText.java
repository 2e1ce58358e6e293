package org.trufflebash.builtins.flow;

import java.util.function.IntSupplier;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;

/** What {@code eval} and {@code source} both do around their commands. */
final class NestedText {
    private NestedText() {}

    static int run(Shell shell, String builtin, IntSupplier commands) {
        String outerBuiltin = shell.textBuiltin();
        shell.setTextBuiltin(builtin);
        shell.variables().encloseInPrefix();
        int depth = shell.ownTextDepth();
        if (depth == 0) {
            shell.setTextCommand(shell.command());
        }
        int outerMark = shell.textMark();
        shell.setTextMark(shell.process().descriptors().mark());
        shell.setOwnTextDepth(depth + 1);
        try {
            return shell.conditionDepth() == shell.testedTextDepth()
                    ? shell.tracedDeeper(commands)
                    : runTested(shell, commands);
        } finally {
            shell.setOwnTextDepth(depth);
            shell.setTextMark(outerMark);
            shell.setTextBuiltin(outerBuiltin);
        }
    }

    /** The ERR trap is put aside and later put back, but one that the text sets does run. */
    private static int runTested(Shell shell, IntSupplier commands) {
        int outer = shell.testedTextDepth();
        String error = shell.traps().suspend(Traps.ERR);
        shell.setTestedTextDepth(shell.conditionDepth());
        try {
            return shell.tracedDeeper(commands);
        } finally {
            shell.setTestedTextDepth(outer);
            if (error != null) {
                shell.traps().set(Traps.ERR, error);
            }
        }
    }
}
