package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Objects;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.nodes.LazyTree;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Printer;

/** {@code select name in words}. */
public final class SelectNode extends StepNode {
    private final Command.Select command;

    @Child
    private FieldsNode words;

    @Child
    private ShellLoopNode loop;

    public SelectNode(LazyTree<?> tree, Command.Select command, Symbol name, FieldsNode words, CommandNode body) {
        super(command);
        this.command = command;
        this.words = words;
        loop = new ShellLoopNode(tree, new Round(name, body));
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        Mode mode = begin(shell);
        if (mode == Mode.TRACED) {
            trace(shell);
        }
        try {
            Object[] choices = mode == Mode.SKIPPED ? new Object[0] : words.execute(shell);
            return loop.execute(frame, shell, new IterationNode.Progress(choices));
        } catch (ShellError e) {
            throw abandon(shell, e);
        }
    }

    @TruffleBoundary
    private void trace(Shell shell) {
        Tracer.line(shell, Printer.head(command));
    }

    private static final class Round extends IterationNode {
        private final Symbol name;

        Round(Symbol name, CommandNode body) {
            super(body);
            this.name = name;
        }

        @Override
        boolean advance(VirtualFrame frame, Shell shell, Progress progress) {
            Object[] choices = Objects.requireNonNull(progress.values);
            if (choices.length == 0) {
                return false;
            }
            Object choice = SelectMenu.ask(shell, choices, progress.round++ == 0);
            if (choice == null) {
                progress.status = 1;
                return false;
            }
            try {
                Assignments.assign(shell, name, choice, false);
                return true;
            } catch (ShellError e) {
                refuse(shell, e);
                progress.status = 1;
                return false;
            }
        }
    }
}
