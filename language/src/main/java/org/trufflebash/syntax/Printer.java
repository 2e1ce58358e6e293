package org.trufflebash.syntax;

/** Prints commands in bash's layout. */
public final class Printer {
    private Printer() {}

    /** Returns a function as {@code declare -f} and {@code type} show it, without a final newline. */
    public static String function(String name, Command body) {
        throw new UnsupportedOperationException();
    }

    /** Returns the value of the environment variable that exports a function. */
    public static String exportedFunction(Command body) {
        throw new UnsupportedOperationException();
    }

    /** Returns a command as {@code jobs} shows it. */
    public static String command(Command command) {
        throw new UnsupportedOperationException();
    }

    /** Returns {@code BASH_COMMAND} for a command: only the head of a {@code for}, {@code select} or {@code case}. */
    public static String head(Command command) {
        throw new UnsupportedOperationException();
    }
}
