package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.LazyTree;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.syntax.Command;

/** {@code for ((initial; condition; step))}. */
public final class ArithmeticForNode extends CommandNode {
    @Child
    private Clause initial;

    @Child
    private ShellLoopNode loop;

    public ArithmeticForNode(LazyTree<?> tree, Clause initial, Clause condition, Clause step, CommandNode body) {
        this.initial = initial;
        loop = new ShellLoopNode(tree, new Round(condition, step, body));
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        if (initial.execute(frame, shell) == ArithmeticStatusNode.FAILED) {
            shell.setStatus(1);
            return 1;
        }
        return loop.execute(frame, shell, new IterationNode.Progress(null));
    }

    /** One of the three expressions. It is traced like a command, but leaves {@code $?} alone. */
    public static final class Clause extends StepNode {

        @Child
        private ArithmeticStatusNode evaluation;

        public Clause(Command.Arithmetic command, ExpressionNode expression) {
            super(command);
            evaluation = new ArithmeticStatusNode(expression);
        }

        @Override
        public int execute(VirtualFrame frame, Shell shell) {
            Mode mode = begin(shell);
            try {
                return mode == Mode.SKIPPED ? 1 : evaluation.execute(shell, mode == Mode.TRACED);
            } catch (ShellError e) {
                throw abandon(shell, e);
            }
        }
    }

    private static final class Round extends IterationNode {
        @Child
        private Clause condition;

        @Child
        private Clause step;

        Round(Clause condition, Clause step, CommandNode body) {
            super(body);
            this.condition = condition;
            this.step = step;
        }

        @Override
        boolean advance(VirtualFrame frame, Shell shell, Progress progress) {
            boolean first = progress.round == 0;
            progress.round = 1;
            int status = !first && step.execute(frame, shell) == ArithmeticStatusNode.FAILED
                    ? ArithmeticStatusNode.FAILED
                    : condition.execute(frame, shell);
            if (status == ArithmeticStatusNode.FAILED) {
                progress.status = 1;
            }
            return status == 0;
        }
    }
}
