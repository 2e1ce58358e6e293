package org.trufflebash.state.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.option.Option;

/**
 * One entry of the call stack behind {@code FUNCNAME}, {@code BASH_SOURCE} and {@code BASH_LINENO}.
 *
 * @param name the function's name, {@code source} or {@code main}
 * @param source the file that holds the running code
 * @param callLine the line in the caller
 * @param words the call's words, of which the first is not an argument
 */
public record CallFrame(
        @Nullable CallFrame caller, Kind kind, String name, String source, int callLine, Object[] words) {
    /** What is running. */
    public enum Kind {
        FUNCTION,
        SOURCE,
        MAIN
    }

    /** Tells whether this frame or one beneath it is of the given kind. */
    @TruffleBoundary
    public boolean isInside(Kind wanted) {
        for (CallFrame frame = this; frame != null; frame = frame.caller) {
            if (frame.kind == wanted) {
                return true;
            }
        }
        return false;
    }

    /** Returns the line of the call as scripts see it. */
    public int shownCallLine(Shell shell) {
        return shownLine(shell, caller, callLine);
    }

    /** An interactive shell counts a function's lines from the start of its body, unless a file is being sourced. */
    public static int shownLine(Shell shell, @Nullable CallFrame frame, int line) {
        if (frame == null
                || frame.kind != Kind.FUNCTION
                || !shell.isOn(Option.INTERACTIVE)
                || frame.isInside(Kind.SOURCE)) {
            return line;
        }
        ShellFunction function = shell.function(frame.name);
        return function == null
                ? line
                : Math.max(1, line - function.body().syntax().span().line() + 1);
    }
}
