package org.trufflebash.syntax;

/** One line of a message from the parser. The shell prints it after {@code name: line N: }. */
public record Diagnostic(int line, String message) {
    static final String WARNING = "warning: ";

    public boolean isWarning() {
        return message.startsWith(WARNING);
    }

    /** Tells whether this only repeats the line that has the error. */
    public boolean isQuotation() {
        return message.startsWith("`");
    }
}
