package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.LazyTree;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.LoopException;
import org.trufflebash.state.option.Option;

/** A {@code while} or {@code until} loop. */
public final class WhileNode extends CommandNode {
    @Child
    private ShellLoopNode loop;

    public WhileNode(LazyTree<?> tree, boolean until, CommandNode condition, CommandNode body) {
        loop = new ShellLoopNode(tree, new Round(until, condition, body));
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        return loop.execute(frame, shell, new IterationNode.Progress(null));
    }

    private static final class Round extends IterationNode {
        private final boolean until;

        @Child
        private CommandNode condition;

        Round(boolean until, CommandNode condition, CommandNode body) {
            super(body);
            this.until = until;
            this.condition = condition;
        }

        @Override
        boolean advance(VirtualFrame frame, Shell shell, Progress progress) {
            try {
                // Under set -n, the skipped condition would hold for ever.
                return (condition.execute(frame, shell) == 0) != until && !shell.isOn(Option.NOEXEC);
            } catch (LoopException e) {
                interrupted.enter();
                // The status of continue is still that of the condition, so it ends an until loop.
                if (until && e.continuesInnermost()) {
                    return false;
                }
                throw e;
            }
        }
    }
}
