package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;

/** A command that runs only some of its parts, which may therefore be {@link UnbuiltNode}s. */
abstract class BranchingNode extends CommandNode {
    @Children
    private final CommandNode[] parts;

    BranchingNode(CommandNode[] parts) {
        this.parts = parts;
    }

    final int executePart(VirtualFrame frame, Shell shell, int index) {
        if (parts[index] instanceof UnbuiltNode unbuilt) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            parts[index] = attach(unbuilt.build());
            announce(parts[index]);
        }
        return parts[index].execute(frame, shell);
    }
}
