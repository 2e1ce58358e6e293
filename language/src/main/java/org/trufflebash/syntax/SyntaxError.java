package org.trufflebash.syntax;

import java.util.List;

/** Text that is not a command. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;
    private final boolean incomplete;

    SyntaxError(List<Diagnostic> diagnostics, boolean incomplete) {
        super(diagnostics.isEmpty() ? "syntax error" : diagnostics.getFirst().message(), null, false, false);
        this.diagnostics = List.copyOf(diagnostics);
        this.incomplete = incomplete;
    }

    /** Returns the lines that bash prints, in order. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public int line() {
        return diagnostics.isEmpty() ? 0 : diagnostics.getFirst().line();
    }

    /** Tells whether the input ended too early, so that more of it could make the command valid. */
    public boolean incomplete() {
        return incomplete;
    }
}
