package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;

/** Text that is not a command. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Where the error was found, which decides how bash goes on. */
    public enum Kind {
        /** In the order of the tokens. Reading stops with status 2. */
        GRAMMAR,
        /** In a quote or in {@code [[ ]]}. Reading stops; {@code eval} and {@code source} give status 2. */
        TOKEN,
        /** In an array literal. Reading goes on at the next line with status 1, but a POSIX shell exits. */
        ARRAY,
        /** In {@code $( )}. A shell that is not interactive exits even from {@code eval}, with 127 under {@code -c}. */
        SUBSTITUTION
    }

    private final Kind kind;
    private final transient List<Diagnostic> diagnostics;
    private final boolean incomplete;

    SyntaxError(Kind kind, List<Diagnostic> diagnostics, boolean incomplete) {
        super(diagnostics.isEmpty() ? "syntax error" : diagnostics.getFirst().message(), null, false, false);
        this.kind = kind;
        this.diagnostics = List.copyOf(diagnostics);
        this.incomplete = incomplete;
    }

    /** Reports that the input ended before the {@code closer} of something opened on {@code line}. */
    static SyntaxError unmatched(Kind kind, char closer, int line) {
        String message = "unexpected EOF while looking for matching `" + closer + "'";
        return new SyntaxError(kind, List.of(new Diagnostic(line, message)), true);
    }

    SyntaxError as(Kind other) {
        return new SyntaxError(other, diagnostics, incomplete);
    }

    /** Adds a remark to the first line of the message. */
    SyntaxError withRemark(String remark) {
        List<Diagnostic> lines = new ArrayList<>(diagnostics);
        if (!lines.isEmpty()) {
            lines.set(0, new Diagnostic(line(), lines.getFirst().message() + remark));
        }
        return new SyntaxError(kind, lines, incomplete);
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the lines that bash prints, in order. There are none for {@code [[ ]]} with an operand missing. */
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

    /** Returns the status of a script or {@code -c} string that stops here, after a command with {@code lastStatus}. */
    public int exitStatus(int lastStatus) {
        return switch (kind) {
            case GRAMMAR, SUBSTITUTION -> 2;
            case TOKEN -> lastStatus == 0 && incomplete ? 2 : lastStatus;
            case ARRAY -> 1;
        };
    }
}
