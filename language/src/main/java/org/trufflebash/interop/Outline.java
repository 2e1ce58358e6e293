package org.trufflebash.interop;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.CodeOrigin;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.SyntaxError;
import org.trufflebash.text.Text;

/**
 * What can be told about a source before it runs.
 *
 * @param functions the names that it defines at its top level
 * @param sources whether it may run other text, and so define further functions
 * @param problem its first syntax error, if it is certain to have one
 */
public record Outline(
        Source source,
        List<String> functions,
        boolean sources,
        @Nullable SyntaxError problem) {
    /** After one of these the rest may be read differently, or may not be meant as commands at all. */
    private static final Set<String> DECISIVE = Set.of("alias", "exec", "exit");

    private static final Pattern SOURCING = Pattern.compile("(?<![\\w./-])(?:source|eval|\\.)[ \\t]");

    public static Outline of(Source source) {
        String text = Interpreter.textOf(source);
        Parser parser = new Parser(text, 0, 1);
        List<Command> commands = new ArrayList<>();
        SyntaxError problem = null;
        try {
            for (Command next = parser.next(CodeOrigin.LOOK_AHEAD);
                    next != null;
                    next = parser.next(CodeOrigin.LOOK_AHEAD)) {
                commands.addAll(next instanceof Command.Sequence sequence ? sequence.commands() : List.of(next));
            }
        } catch (SyntaxError e) {
            problem = e;
        }
        List<String> functions = new ArrayList<>();
        for (Command command : commands) {
            if (command instanceof Command.FunctionDefinition definition) {
                functions.add(definition.name());
            } else if (command instanceof Command.Simple simple
                    && !simple.arguments().isEmpty()
                    && DECISIVE.contains(Objects.requireNonNullElse(
                            simple.arguments().getFirst().word().literal(), ""))) {
                problem = null;
            }
        }
        return new Outline(source, functions, SOURCING.matcher(text).find(), problem);
    }

    /** Throws the syntax error, if there is one. */
    public void check() {
        if (problem != null) {
            int line = Math.clamp(problem.line(), 1, source.getLineCount());
            String message =
                    source.getName() + ": line " + line + ": " + Text.toUnicode(String.valueOf(problem.getMessage()));
            throw new ParseFailure(message, source.createSection(line), problem.incomplete());
        }
    }
}
