package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;

/** A command whose status is tested, so that {@code set -e} and the ERR trap are ignored in everything that it calls. */
public final class TestedNode extends CommandNode {
    @Child
    private CommandNode command;

    public TestedNode(CommandNode command) {
        this.command = command;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        int depth = shell.conditionDepth();
        shell.setConditionDepth(depth + 1);
        try {
            return command.execute(frame, shell);
        } finally {
            shell.setConditionDepth(depth);
        }
    }
}
