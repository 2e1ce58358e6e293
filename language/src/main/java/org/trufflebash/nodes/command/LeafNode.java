package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.KeywordArguments;

/** A command that contains no others, and whose status {@code set -e} and the ERR trap look at. */
abstract class LeafNode extends StepNode {
    private final @Nullable FailureCheck check;
    private final boolean announced;

    LeafNode(Command command, StatusUse position) {
        super(command);
        check = position.check(command);
        announced = position == StatusUse.FORKED || position == StatusUse.REPLACING;
    }

    @Override
    final boolean isAnnounced() {
        return announced;
    }

    abstract int run(Shell shell, boolean traced);

    /** Runs the command. Each subclass calls this itself, so that HotSpot binds {@link #run} for each. */
    final int step(Shell shell) {
        return beginPlainly(shell) ? runAndCheck(shell, false) : stepAttended(shell);
    }

    /** One call is all that a traced script leaves in the compiled code that it shares with others. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    private int stepAttended(Shell shell) {
        Mode mode = attend(shell);
        if (mode == Mode.SKIPPED) {
            shell.setStatus(0);
            return 0;
        }
        if (!(command() instanceof Command.Simple simple)) {
            return runAndCheck(shell, mode == Mode.TRACED);
        }
        Command moved = shell.isOn(Option.KEYWORD) ? KeywordArguments.moved(simple, shell.parserOptions()) : null;
        if (moved != null) {
            boolean trapped = shell.traps().error() != null;
            return conclude(shell, shell.evaluator().runInstead(shell, moved), trapped);
        }
        int status = runAndCheck(shell, mode == Mode.TRACED);
        shell.variables().refuseLastArgument();
        return status;
    }

    private int runAndCheck(Shell shell, boolean traced) {
        boolean trapped = check != null && shell.traps().error() != null;
        int status;
        try {
            status = run(shell, traced);
        } catch (ShellError e) {
            throw abandon(shell, e);
        }
        return conclude(shell, status, trapped);
    }

    private int conclude(Shell shell, int status, boolean trapped) {
        shell.finish(status);
        if (check != null) {
            check.apply(shell, status, trapped);
        }
        return status;
    }
}
