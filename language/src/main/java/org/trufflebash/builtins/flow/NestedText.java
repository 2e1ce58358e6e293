package org.trufflebash.builtins.flow;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.function.ToIntFunction;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.call.RunningText;

/** What {@code eval} and {@code source} both do around their commands. */
final class NestedText {
    private NestedText() {}

    @TruffleBoundary(transferToInterpreterOnException = false)
    static int run(Shell shell, String builtin, ToIntFunction<Shell> commands) {
        RunningText outer = shell.text();

        shell.variables().encloseInPrefix();
        shell.setText(
                new RunningText(outer, builtin, shell.process().descriptors().mark(), shell.command()));

        try {
            return shell.conditionDepth() == shell.testedTextDepth()
                    ? shell.tracedDeeper(commands)
                    : runTested(shell, commands);
        } finally {

            shell.setText(outer);
        }
    }

    /** The ERR trap is put aside and later put back, but one that the text sets does run, except in a tested substitution. */
    private static int runTested(Shell shell, ToIntFunction<Shell> commands) {
        int outer = shell.testedTextDepth();
        String error = shell.traps().suspend(Traps.ERR);
        shell.setTestedTextDepth(SubshellOrigin.isTestedSubstitution(shell) ? outer : shell.conditionDepth());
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
