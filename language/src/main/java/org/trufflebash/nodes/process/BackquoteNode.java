package org.trufflebash.nodes.process;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.CommandSubstitution;
import org.trufflebash.nodes.NodeBuilder;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.ParserOptions;
import org.trufflebash.syntax.SyntaxError;

/**
 * A command substitution in backquotes. Its text is parsed when it runs, one line at a time. The usual text of a
 * single command is parsed only once for as long as the options stay the same, and then runs as {@code $( )} does.
 */
final class BackquoteNode extends ValueNode {
    private final NodeBuilder builder;
    private final String text;
    private final boolean blank;

    @Child
    private @Nullable Parsed parsed;

    @CompilationFinal
    private boolean tried;

    BackquoteNode(NodeBuilder builder, String text) {
        this.builder = builder;
        this.text = text;
        blank = text.isBlank();
    }

    @Override
    public Object execute(Shell shell) {
        if (blank) {
            return "";
        }
        if (!tried) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            parsed = parse(shell);
            tried = true;
        }
        Parsed known = parsed;
        return known != null && known.suits(shell) ? known.substitution.execute(shell) : evaluate(shell);
    }

    private @Nullable Parsed parse(Shell shell) {
        ParserOptions options = shell.parserOptions();
        Parser parser = new Parser(text, 0, shell.line());
        try {
            Command command = parser.next(options);
            if (command == null || !parser.warnings().isEmpty() || parser.next(options) != null) {
                return null;
            }
            synchronized (builder) {
                return insert(new Parsed(options, ProcessNodes.commandSubstitution(builder, command)));
            }
        } catch (SyntaxError reportedWhenRun) {
            return null;
        }
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private String evaluate(Shell shell) {
        CommandSubstitution substitution = CommandSubstitution.begin(shell);
        Shell subshell = substitution.shell();
        try {
            subshell.setStatus(
                    subshell.evaluator().run(subshell, Script.nested(subshell, text, "command substitution")));
        } catch (RuntimeException | Error cause) {
            return substitution.finish(cause);
        }
        return substitution.finish(null);
    }

    /** The text as parsed under certain options. */
    private static final class Parsed extends Node {
        private final ParserOptions options;

        @Child
        private ValueNode substitution;

        Parsed(ParserOptions options, ValueNode substitution) {
            this.options = options;
            this.substitution = substitution;
        }

        @TruffleBoundary
        boolean suits(Shell shell) {
            return options.equals(shell.parserOptions());
        }
    }
}
