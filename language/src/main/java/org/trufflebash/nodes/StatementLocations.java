package org.trufflebash.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.SyntaxError;

/**
 * Shows a debugger where the statements of a text are before they become nodes. It moves a breakpoint to the nearest
 * statement that it knows, and would otherwise stop at the definition of a function in place of a line inside it.
 */
public final class StatementLocations {
    private final CodeOrigin origin;

    /** The debugger holds these only weakly. */
    private final List<CallTarget> landmarks = new ArrayList<>();

    StatementLocations(CodeOrigin origin, String text, int firstLine) {
        this.origin = origin;
        forEachStatement(text, firstLine, this::mark);
    }

    /** Returns the lines on which the statements of a text start. */
    public static SortedSet<Integer> statementLines(String text) {
        int[] ends = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .toArray();
        SortedSet<Integer> lines = new TreeSet<>();
        forEachStatement(text, 1, command -> {
            int found = Arrays.binarySearch(ends, command.span().start());
            lines.add(found < 0 ? -found : found + 1);
        });
        return lines;
    }

    private static void forEachStatement(String text, int firstLine, Consumer<Command> action) {
        Parser parser = new Parser(text, 0, firstLine);
        try {
            for (Command next = parser.next(CodeOrigin.LOOK_AHEAD);
                    next != null;
                    next = parser.next(CodeOrigin.LOOK_AHEAD)) {
                visit(next, action);
            }
        } catch (SyntaxError reportedWhenRun) {
            // The statements up to here are all that can be told.
        }
    }

    private static void visit(Command command, Consumer<Command> action) {
        if (CommandNode.isStatement(command)) {
            action.accept(command);
        }
        partsOf(command).forEach(part -> visit(part, action));
    }

    private void mark(Command command) {
        CommandNode landmark = new Landmark();
        landmark.setSpan(command.span());
        landmarks.add(
                ShellRootNode.of(origin, "statement", command.span(), landmark).getCallTarget());
    }

    private static List<Command> partsOf(Command command) {
        List<Command> parts = new ArrayList<>();
        switch (command) {
            case Command.Simple _, Command.Arithmetic _, Command.Conditional _ -> {}
            case Command.Sequence sequence -> parts.addAll(sequence.commands());
            case Command.Pipeline pipeline -> parts.addAll(pipeline.stages());
            case Command.AndOr list -> {
                parts.add(list.first());
                list.rest().forEach(link -> parts.add(link.command()));
            }
            case Command.If choice -> {
                choice.branches().forEach(branch -> parts.addAll(List.of(branch.condition(), branch.body())));
                Optional.ofNullable(choice.otherwise()).ifPresent(parts::add);
            }
            case Command.Case choice -> choice.clauses().forEach(clause -> parts.add(clause.body()));
            case Command.While loop -> parts.addAll(List.of(loop.condition(), loop.body()));
            case Command.For loop -> parts.add(loop.body());
            case Command.ArithmeticFor loop -> parts.add(loop.body());
            case Command.Select menu -> parts.add(menu.body());
            case Command.Group group -> parts.add(group.body());
            case Command.Subshell subshell -> parts.add(subshell.body());
            case Command.Background job -> parts.add(job.command());
            case Command.Coproc coproc -> parts.add(coproc.body());
            case Command.FunctionDefinition definition -> parts.add(definition.body());
            case Command.Redirected redirected -> parts.add(redirected.command());
        }
        return parts;
    }

    /** Has the place of a statement, and never runs. */
    private static final class Landmark extends CommandNode {
        @Override
        public int execute(VirtualFrame frame, Shell shell) {
            throw CompilerDirectives.shouldNotReachHere();
        }
    }
}
