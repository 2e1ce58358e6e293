package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.state.Assignments;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Command;

/** A loop or function whose name is not allowed, which bash finds out only when it gets there. */
public final class InvalidNameNode extends LeafNode {
    private final String name;

    public InvalidNameNode(Command command, @Nullable FailureCheck check, String name) {
        super(command, check);
        this.name = name;
    }

    @Override
    int run(VirtualFrame frame, boolean traced) {
        return refuse(shell(frame), name);
    }

    @TruffleBoundary
    static int refuse(Shell shell, String name) {
        shell.report(Assignments.invalidName(name).message());
        if (shell.isOn(Option.POSIX) && !shell.isInteractive()) {
            throw Lifecycle.exit(shell, 2);
        }
        return 1;
    }
}
