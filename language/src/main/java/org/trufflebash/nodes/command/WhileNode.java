package org.trufflebash.nodes.command;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.LoopException;
import org.trufflebash.state.Option;

/** A {@code while} or {@code until} loop. */
public final class WhileNode extends CommandNode {
    @Child
    private LoopNode loop;

    public WhileNode(boolean until, CommandNode condition, CommandNode body) {
        loop = Truffle.getRuntime().createLoopNode(new Round(until, condition, body));
    }

    @Override
    public int execute(VirtualFrame frame) {
        return IterationNode.run(frame, loop, new IterationNode.Progress(null));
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
        boolean advance(VirtualFrame frame, Progress progress) {
            try {
                // Under set -n, the skipped condition would hold for ever.
                return (condition.execute(frame) == 0) != until && !shell(frame).isOn(Option.NOEXEC);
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
