package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.variable.Assignments;

/** A loop or function whose name is not allowed, which bash finds out only when it gets there. */
public final class InvalidNameNode extends CommandNode {
    private final String name;

    public InvalidNameNode(String name) {
        this.name = name;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        int status = refuse(shell, name);
        shell.setStatus(status);
        return status;
    }

    @TruffleBoundary
    static int refuse(Shell shell, String name) {
        shell.report(Assignments.invalidName(name).message());
        if (shell.isPosixScript()) {
            throw Lifecycle.exit(shell, 2);
        }
        return 1;
    }
}
