package org.trufflebash.nodes.run;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.history.HistoryReader;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.CodeOrigin;
import org.trufflebash.state.Script;
import org.trufflebash.state.ScriptChanges;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.RunningText;
import org.trufflebash.state.call.TextNesting;
import org.trufflebash.state.command.CommandPrefix;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Diagnostic;
import org.trufflebash.syntax.LineSource;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.ParserOptions;
import org.trufflebash.syntax.SyntaxError;

/**
 * A script's text and the code of the commands that have been parsed from it. A command can change how the next is
 * parsed, so each is kept with the options that it was parsed under, and serves only while they are the same.
 */
final class ParsedScript implements ToIntFunction<Shell> {
    private final Interpreter interpreter;
    private final Script script;
    private final CodeOrigin origin;
    private final Link start;
    private boolean tried;

    ParsedScript(Interpreter interpreter, Script script, CodeOrigin origin) {
        this.interpreter = interpreter;
        this.script = script;
        this.origin = origin;
        start = new Link(0, script.firstLine());
    }

    CodeOrigin origin() {
        return origin;
    }

    @Override
    public int applyAsInt(Shell shell) {
        return run(shell, null);
    }

    int run(Shell shell, @Nullable ScriptChanges changes) {
        if (!tried) {
            // Text that comes again is worth its nodes.
            tried = true;
            if (script.kind() == Script.Kind.NESTED
                    && changes == null
                    && !origin.mayHaveTools()
                    && PlainAssignment.tryRun(shell, script.text())) {
                return 0;
            }
        }
        Command outer = shell.command();
        int line = shell.line();
        int status;
        TextNesting.enter(shell);
        try {
            status = runCommands(shell, changes);
        } finally {
            TextNesting.leave(shell);
        }
        if (script.kind() == Script.Kind.NESTED && outer != null) {
            shell.begin(outer, line);
        }
        return status;
    }

    private int runCommands(Shell shell, @Nullable ScriptChanges changes) {
        boolean main = script.kind() == Script.Kind.MAIN;
        int status = 0;
        Link link = start;
        Parser parser = null;
        // While an alias has lines left, the parser has state and nothing can be reused.
        boolean streaming = false;
        while (streaming || link.offset < script.text().length()) {
            if (main && !streaming && shell.isOn(Option.HISTORY)) {
                parser = new Parser(
                        new HistoryReader(shell, LineSource.of(script.text(), link.offset), link.line), link.line);
                return runWithHistory(shell, parser, status);
            }
            ParserOptions options = shell.parserOptions();
            Step step = streaming ? null : link.step;
            if (step != null && step.options.equals(options)) {
                parser = null;
            } else {
                parser = parser != null ? parser : new Parser(script.text(), link.offset, link.line);
                step = parse(parser, options);
                // What is only checked is not worth the collector's time.
                link.step = streaming || !parser.isResumable() || shell.isCheckingSyntax() ? null : step;
                streaming = !parser.isResumable();
            }
            if (shell.isOn(Option.VERBOSE)) {
                echo(shell, link.offset, step.next.offset);
            }
            RunningText running = shell.text();
            if (link == start && running != null) {
                running.setOpening(step.opening);
            }
            status = execute(shell, step, status);
            if ((step.isLast() && (changes == null || step.error != null)) || (main && shell.isOn(Option.ONECMD))) {
                break;
            }
            link = step.next;
            if (changes != null && !streaming && changes.runRestIfChanged(link.offset, link.line)) {
                return shell.status();
            } else if (step.isLast()) {
                break;
            }
        }
        shell.setStatus(status);
        return status;
    }

    private int runWithHistory(Shell shell, Parser parser, int earlierStatus) {
        int status = earlierStatus;
        Step step;
        do {
            step = parse(parser, shell.parserOptions());
            status = execute(shell, step, status);
        } while (!step.isLast());
        shell.setStatus(status);
        return status;
    }

    private Step parse(Parser parser, ParserOptions options) {
        Code code = null;
        SyntaxError error = null;
        Command opening = null;
        boolean repeatable = parser.isRepeatable();
        int offset = parser.offset();
        int line = parser.line();
        try {
            Command command = parser.next(options);
            String name = script.origin().isEmpty() ? "main" : script.origin();
            if (repeatable && command instanceof Command.FunctionDefinition function) {
                code = interpreter
                        .unit(origin, options)
                        .definition(
                                name,
                                function.name(),
                                function.span(),
                                new ForgettableDefinition(function, script.text(), offset, line, options));
            } else if (command != null) {
                opening = script.kind() == Script.Kind.NESTED ? command.opening() : null;
                boolean lastAct = script.kind() == Script.Kind.COMMAND_STRING
                        && parser.isResumable()
                        && parser.offset() == script.text().length();
                code = interpreter.unit(origin, options).code(name, command, lastAct);
            }
        } catch (SyntaxError e) {
            error = e;
        }
        return new Step(options, code, opening, error, parser.warnings(), new Link(parser.offset(), parser.line()));
    }

    private int execute(Shell shell, Step step, int earlierStatus) {
        if (!step.warnings.isEmpty()) {
            Diagnostics.reportSyntax(shell, "", step.warnings);
        }
        if (step.error != null) {
            return reject(shell, step.error, earlierStatus);
        } else if (step.code == null) {
            return earlierStatus;
        }
        // A command with no line of its own, such as a function definition, reports the last one read.
        shell.setLine(step.next.line - 1);
        return script.kind() == Script.Kind.NESTED
                ? Interpreter.runNested(shell, step.code)
                : Interpreter.runTopLevel(shell, step.code);
    }

    private int reject(Shell shell, SyntaxError error, int earlierStatus) {
        List<Diagnostic> lines = error.diagnostics();
        boolean exits = shell.isOn(Option.ERREXIT) && shell.conditionDepth() == 0;
        Diagnostics.reportSyntax(shell, script.origin(), exits && lines.size() > 1 ? lines.subList(0, 1) : lines);
        boolean nested = script.kind() == Script.Kind.NESTED;
        int status = nested && error.kind() == SyntaxError.Kind.TOKEN ? 2 : error.exitStatus(earlierStatus);
        boolean posix = shell.isOn(Option.POSIX) && !CommandPrefix.isActive(shell);
        if (!shell.isInteractive() && error.kind() == SyntaxError.Kind.SUBSTITUTION) {
            throw Diagnostics.fatalExit(shell, status);
        } else if (!shell.isInteractive()
                && (posix || exits || (shell.isSubshell() && error.kind() == SyntaxError.Kind.ARRAY))) {
            throw Lifecycle.exit(shell, status);
        }
        shell.setStatus(status);
        return status;
    }

    private void echo(Shell shell, int from, int to) {
        String lines = script.text().substring(from, Math.min(to, script.text().length()));
        Diagnostics.print(shell, lines.isEmpty() || lines.endsWith("\n") ? lines : lines + "\n");
    }

    /** A place in the text at which a command starts, and that command as it was last parsed. */
    private static final class Link {
        private final int offset;
        private final int line;
        private volatile @Nullable Step step;

        Link(int offset, int line) {
            this.offset = offset;
            this.line = line;
        }
    }

    /** The result of parsing once: code, an error, or neither at the end of the text. */
    private record Step(
            ParserOptions options,
            @Nullable Code code,
            @Nullable Command opening,
            @Nullable SyntaxError error,
            List<Diagnostic> warnings,
            Link next) {
        boolean isLast() {
            return code == null && (error == null || error.kind() != SyntaxError.Kind.ARRAY);
        }
    }
}
