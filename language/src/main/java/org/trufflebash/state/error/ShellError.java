package org.trufflebash.state.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.util.Objects;

/**
 * An error in a script that has not been reported yet. The nearest command reports it, while its redirections still
 * hold, and the kind decides what happens next.
 */
@SuppressWarnings("serial")
public final class ShellError extends AbstractTruffleException {
    /** What went wrong, which decides how far the error reaches. */
    public enum Kind {
        /** A builtin fails; the message follows its name. */
        BUILTIN,
        /** A builtin was misused. In POSIX mode that ends the shell if the builtin is special. */
        USAGE,
        /** A variable refused a value. This fails a builtin, and elsewhere abandons the command line. */
        ASSIGNMENT,
        /** A nameref was given text that is no name. Like {@link #ASSIGNMENT}, but a builtin adds its own name. */
        NAME,
        /** This fails {@code let}, {@code (( ))} and {@code [[ ]]}, and elsewhere abandons the command line. */
        ARITHMETIC,
        /** This abandons the command line. */
        EXPANSION,
        /** This ends a shell that is not interactive. */
        FATAL
    }

    private final Kind kind;
    private final int status;

    /** An empty message is not printed. */
    public ShellError(Kind kind, String message, int status) {
        super(message, null, 0, null);
        this.kind = kind;
        this.status = status;
    }

    @TruffleBoundary
    public static ShellError assignment(String subject, String problem) {
        return new ShellError(Kind.ASSIGNMENT, subject + ": " + problem, 1);
    }

    @TruffleBoundary
    public static ShellError expansion(String subject, String problem) {
        return new ShellError(Kind.EXPANSION, subject + ": " + problem, 1);
    }

    @TruffleBoundary
    public static ShellError fatal(String subject, String problem) {
        return new ShellError(Kind.FATAL, subject + ": " + problem, 1);
    }

    public static ShellError unbound(String name) {
        return fatal(name, "unbound variable");
    }

    public static ShellError readonly(String name) {
        return assignment(name, "readonly variable");
    }

    public Kind kind() {
        return kind;
    }

    public int status() {
        return status;
    }

    @TruffleBoundary
    public String message() {
        return Objects.requireNonNull(getMessage());
    }

    /** Returns the same error as one of another kind, with the given text in front of its message. */
    @TruffleBoundary
    public ShellError as(Kind newKind, String prefix) {
        return new ShellError(newKind, prefix + message(), status);
    }
}
