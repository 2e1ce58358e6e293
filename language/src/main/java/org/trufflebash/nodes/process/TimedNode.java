package org.trufflebash.nodes.process;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.exec.Stopwatch;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ExitException;

/** {@code time pipeline}. */
final class TimedNode extends CommandNode {
    private final boolean posix;

    @Child
    private CommandNode pipeline;

    TimedNode(CommandNode pipeline, boolean posix) {
        this.pipeline = pipeline;
        this.posix = posix;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        Stopwatch stopwatch = Stopwatch.start(shell);
        int status;
        try {
            status = pipeline.execute(frame, shell);
        } catch (ExitException exit) {
            stopwatch.report(posix);
            throw exit;
        }
        stopwatch.report(posix);
        return status;
    }
}
