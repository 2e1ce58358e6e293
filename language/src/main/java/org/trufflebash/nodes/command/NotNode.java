package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.CommandNode;

/** {@code ! pipeline}. */
public final class NotNode extends CommandNode {
    @Child
    private CommandNode pipeline;

    public NotNode(CommandNode pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public int execute(VirtualFrame frame) {
        int status = pipeline.execute(frame) == 0 ? 1 : 0;
        shell(frame).setStatus(status);
        return status;
    }
}
