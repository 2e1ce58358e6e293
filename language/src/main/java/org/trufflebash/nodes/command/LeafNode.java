package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.syntax.Command;

/** A command that contains no others, and whose status {@code set -e} and the ERR trap look at. */
abstract class LeafNode extends StepNode {
    private final @Nullable FailureCheck check;
    private final boolean announced;

    LeafNode(Command command, Position position) {
        super(command);
        check = position.check(command);
        announced = position == Position.FORKED;
    }

    @Override
    final boolean isAnnounced() {
        return announced;
    }

    abstract int run(Shell shell, boolean traced);

    @Override
    public final int execute(VirtualFrame frame, Shell shell) {
        Mode mode = begin(shell);
        if (mode == Mode.SKIPPED) {
            shell.setStatus(0);
            return 0;
        }
        boolean trapped = check != null && shell.traps().error() != null;
        int status;
        try {
            status = run(shell, mode == Mode.TRACED);
        } catch (ShellError e) {
            throw abandon(shell, e);
        }
        shell.finish(status);
        if (check != null) {
            check.apply(shell, status, trapped);
        }
        return status;
    }
}
