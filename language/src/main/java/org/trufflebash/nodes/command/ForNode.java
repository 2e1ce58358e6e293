package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.BraceSequence;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.nodes.LazyTree;
import org.trufflebash.nodes.variable.WriteNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.LoopException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Printer;

/** {@code for name in words}. A lone <code>{1..N}</code> is counted through, and never stored as a list. */
public final class ForNode extends CommandNode {
    private final int line;
    private final boolean counts;
    private final BranchProfile failure = BranchProfile.create();

    @Child
    private FieldsNode words;

    @Child
    private ShellLoopNode loop;

    /** {@code sequence} is what the words are, if they are just a sequence of plain numbers. */
    public ForNode(
            LazyTree<?> tree,
            Command.For command,
            Symbol name,
            FieldsNode words,
            @Nullable BraceSequence sequence,
            CommandNode body) {
        this.words = words;
        line = command.span().line();
        counts = sequence != null;
        loop = new ShellLoopNode(tree, new Round(new Head(command, name), sequence, body));
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        shell.setLine(line);
        Object[] values;
        try {
            values = counts && shell.isOn(Option.BRACEEXPAND) ? null : words.execute(shell);
        } catch (ShellError e) {
            failure.enter();
            throw shell.abandon(e);
        }
        return loop.execute(frame, shell, new IterationNode.Progress(values));
    }

    private static final class Round extends IterationNode {
        private final @Nullable BraceSequence sequence;

        @Child
        private Head head;

        Round(Head head, @Nullable BraceSequence sequence, CommandNode body) {
            super(body);
            this.head = head;
            this.sequence = sequence;
        }

        @Override
        boolean advance(VirtualFrame frame, Shell shell, Progress progress) {
            Object[] values = progress.values;
            long round = progress.round++;
            Object value;
            if (sequence != null && values == null && round < sequence.count()) {
                value = sequence.first() + round * sequence.step();
            } else if (values != null && round < values.length) {
                value = values[(int) round];
            } else {
                return false;
            }
            if (head.execute(frame, shell) != 0) {
                // The DEBUG trap has cancelled this round.
                throw new LoopException(true, 1);
            } else if (!head.assign(shell, value)) {
                progress.status = 1;
                return false;
            }
            return true;
        }
    }

    /** The {@code for} line, which is a step of each round. */
    private static final class Head extends StepNode {
        private final Command.For command;
        private final Symbol name;
        private final BranchProfile unusual = BranchProfile.create();

        @Child
        private WriteNode write;

        Head(Command.For command, Symbol name) {
            super(command);
            this.command = command;
            this.name = name;
            write = WriteNode.create(name);
        }

        @Override
        public int execute(VirtualFrame frame, Shell shell) {
            Mode mode = begin(shell);
            if (mode == Mode.TRACED) {
                trace(shell);
            }
            return mode == Mode.SKIPPED ? 1 : 0;
        }

        boolean assign(Shell shell, Object value) {
            try {
                Variable variable = shell.bindings().find(name);
                if (variable != null && variable.has(Attribute.NAMEREF)) {
                    unusual.enter();
                    Assignments.retarget(shell, variable, Values.text(value));
                } else {
                    write.write(shell, value);
                }
                return true;
            } catch (ShellError e) {
                unusual.enter();
                IterationNode.refuse(shell, e);
                return false;
            }
        }

        @TruffleBoundary
        private void trace(Shell shell) {
            Tracer.line(shell, Printer.head(command));
        }
    }
}
