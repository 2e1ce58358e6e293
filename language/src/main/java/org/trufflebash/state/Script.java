package org.trufflebash.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Text to run.
 *
 * @param origin what syntax errors name beside the shell, such as {@code eval}, {@code -c} or {@code trap}; may be empty
 * @param firstLine the number of the text's first line
 * @param path the file that the text came from, for tools, or null
 */
public record Script(
        String text,
        Kind kind,
        String origin,
        int firstLine,
        @Nullable String path) {
    /** How the text reaches the shell. */
    public enum Kind {
        /** The script file. A syntax error ends the shell. */
        MAIN,
        /** The operand of {@code -c}. Its last command may replace the shell. */
        COMMAND_STRING,
        /** A sourced file, {@code eval}, a trap and the like. A syntax error only ends the text, with status 2. */
        NESTED
    }

    // Written out because the generated methods are linked through method handles, which slows start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof Script that
                && firstLine == that.firstLine
                && kind == that.kind
                && Objects.equals(path, that.path)
                && origin.equals(that.origin)
                && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode() + Objects.hashCode(path) + firstLine;
    }

    public Script at(String otherPath) {
        return new Script(text, kind, origin, firstLine, otherPath);
    }

    /** Describes text that runs in the middle of the current command, and counts its lines from there. */
    public static Script nested(Shell shell, String text, String origin) {
        return new Script(text, Kind.NESTED, origin, shell.line(), null);
    }
}
