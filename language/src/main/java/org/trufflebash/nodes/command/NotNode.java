package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** {@code ! pipeline}. */
public final class NotNode extends CommandNode {
    @Child
    private CommandNode pipeline;

    public NotNode(CommandNode pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        int depth = shell.conditionDepth();
        // Unlike a condition, this shields the commands inside only from a set -e that is on already.
        shell.setConditionDepth(shell.isOn(Option.ERREXIT) ? depth + 1 : depth);
        try {
            int status = pipeline.execute(frame, shell) == 0 ? 1 : 0;
            shell.setStatus(status);
            return status;
        } finally {
            shell.setConditionDepth(depth);
        }
    }
}
