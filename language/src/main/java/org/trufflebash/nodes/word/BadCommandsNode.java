package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.syntax.Diagnostic;

/** A command substitution in a here-document that does not parse. */
public final class BadCommandsNode extends ValueNode {
    private final List<Diagnostic> problems;

    public BadCommandsNode(List<Diagnostic> problems) {
        this.problems = problems;
    }

    @Override
    public Object execute(Shell shell) {
        throw failure(shell);
    }

    /** Bash counts the lines of the substitution from the one after the command's. */
    @TruffleBoundary
    private ShellError failure(Shell shell) {
        List<Diagnostic> moved = problems.stream()
                .map(problem -> new Diagnostic(problem.line() + 1, problem.message()))
                .toList();
        Diagnostics.reportSyntax(shell, "command substitution", moved);
        return new ShellError(ShellError.Kind.EXPANSION, "", 1);
    }
}
