package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BlockNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.LazyTree;
import org.trufflebash.state.Shell;

/** Commands that run in turn. */
public final class SequenceNode extends CommandNode {
    private static final int LONGEST_UNROLLED = 32;

    @Children
    private final CommandNode[] commands;

    private SequenceNode(CommandNode[] commands) {
        this.commands = commands;
    }

    public static CommandNode create(CommandNode[] commands) {
        return commands.length > LONGEST_UNROLLED ? new Block(commands) : new SequenceNode(commands);
    }

    /** Tells whether a sequence of so many commands passes a {@link Jump} on. */
    public static boolean passesJumps(int length) {
        return length <= LONGEST_UNROLLED;
    }

    @Override
    @ExplodeLoop
    public int execute(VirtualFrame frame, Shell shell) {
        if (commands.length == 0) {
            shell.setStatus(0);
        }
        int status = 0;
        for (CommandNode command : commands) {
            status = command.execute(frame, shell);
            if (Jump.isJump(status)) {
                return status;
            }
        }
        return status;
    }

    /** A long sequence, which the compiler may split into several units. */
    private static final class Block extends CommandNode implements BlockNode.ElementExecutor<CommandNode> {
        @Child
        private BlockNode<CommandNode> block;

        Block(CommandNode[] commands) {
            block = BlockNode.create(commands, this);
        }

        @Override
        public int execute(VirtualFrame frame, Shell shell) {
            if (frame == LazyTree.NO_FRAME) {
                runBare(shell);
            } else {
                block.executeVoid(frame, BlockNode.NO_ARGUMENT);
            }
            return shell.status();
        }

        @TruffleBoundary
        private void runBare(Shell shell) {
            for (CommandNode command : block.getElements()) {
                command.execute(LazyTree.NO_FRAME, shell);
            }
        }

        @Override
        public void executeVoid(VirtualFrame frame, CommandNode command, int index, int argument) {
            command.execute(frame, shell(frame));
        }
    }
}
