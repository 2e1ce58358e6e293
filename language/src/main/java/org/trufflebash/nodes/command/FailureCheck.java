package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.error.FailureException;
import org.trufflebash.state.option.Option;

/** What a failed command sets off outside a condition: the ERR trap, then {@code set -e}. */
final class FailureCheck {
    private final int line;

    private final BranchProfile failure = BranchProfile.create();
    private final BranchProfile reaction = BranchProfile.create();

    private final boolean simple;

    FailureCheck(int line, boolean simple) {
        this.simple = simple;
        this.line = line;
    }

    /** {@code trapped} is whether the ERR trap was set before the command, which may itself have set it. */
    void apply(Shell shell, int status, boolean trapped) {
        if (status == 0) {
            return;
        }
        failure.enter();
        if (shell.conditionDepth() == shell.testedTextDepth() && (trapped || shell.isOn(Option.ERREXIT))) {
            reaction.enter();
            react(shell, status, trapped);
        }
    }

    @TruffleBoundary
    private void react(Shell shell, int status, boolean trapped) {
        shell.setLine(line);
        if (trapped && shell.traps().error() != null) {
            TrapRunner.runError(shell);
        }
        if (shell.isOn(Option.ERREXIT) && shell.conditionDepth() == 0) {
            boolean unwinds = simple
                    && shell.redirectedCalls() > 0
                    && shell.traps().action(Traps.EXIT) != null
                    && !shell.traps().isRunning(Traps.EXIT);
            shell.noteFatalError();
            throw unwinds ? new FailureException(status) : Lifecycle.fail(shell, status);
        }
    }
}
