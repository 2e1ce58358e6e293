package org.trufflebash.history;

import java.util.ArrayDeque;
import java.util.Deque;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Fragments;

/** Finds the history references in a line and replaces them. */
public final class HistoryExpansion {
    /** An expanded line, which the {@code :p} modifier makes one to print and not to run. */
    public record Result(String text, boolean changed, boolean printOnly) {}

    private static final String DEFAULT_CHARACTERS = "!^#";

    private final Shell shell;
    private final String line;
    private final char bang;
    private final char comment;
    private final boolean continued;
    private final StringBuilder out = new StringBuilder();

    /** The quotes that are open outside each command substitution that the scan is in. */
    private final Deque<Character> outerQuotes = new ArrayDeque<>();

    private char quote;

    private HistoryExpansion(Shell shell, String text, char quote, boolean continued) {
        this.continued = continued;
        String characters = shell.variables().get("histchars", DEFAULT_CHARACTERS);
        this.shell = shell;
        this.quote = quote;
        this.bang = characters.isEmpty() ? 0 : characters.charAt(0);
        this.comment = characters.length() > 2 ? characters.charAt(2) : '#';
        String quick = characters.length() > 1 ? characters.substring(1, 2) : "^";
        this.line = bang != 0 && quote != '\'' && text.startsWith(quick) ? "" + bang + bang + ":s" + text : text;
    }

    /**
     * Expands a line that starts inside the given kind of quote, or inside none if that is NUL.
     *
     * @throws ShellError if a reference cannot be resolved
     */
    public static Result expand(Shell shell, String line, char quote) {
        return expand(shell, line, quote, false);
    }

    /** Expands a line; if {@code continued}, the last entry holds the earlier lines of its command, and is no event. */
    static Result expand(Shell shell, String line, char quote, boolean continued) {
        return new HistoryExpansion(shell, line, quote, continued).expand();
    }

    private Result expand() {
        boolean changed = false;
        boolean printOnly = false;
        int offset = 0;
        while (offset < line.length()) {
            if (isReference(offset)) {
                HistoryReference reference = new HistoryReference(History.of(shell), continued, line, offset, quote);
                Checkpoint.pass();
                String text = reference.resolve(out.toString());
                Checkpoint.grow(out.length(), text.length());
                out.append(text);
                offset = reference.end();
                changed = true;
                printOnly |= reference.isPrintOnly();
            } else {
                int end = skip(offset);
                out.append(line, offset, end);
                offset = end;
            }
        }
        return new Result(out.toString(), changed, printOnly);
    }

    /** Passes over plain text, keeping track of quotes. */
    private int skip(int offset) {
        char c = line.charAt(offset);
        if (quote == '\'') {
            quote = c == quote ? 0 : quote;
        } else if (c == '\\') {
            return Math.min(line.length(), offset + 2);
        } else if (c == comment && quote == 0 && (offset == 0 || HistoryWords.isDelimiter(line.charAt(offset - 1)))) {
            return line.length();
        } else if (line.startsWith("$'", offset) && quote == 0 && shell.isOn(Option.HISTEXPAND)) {
            return Fragments.skip(line, offset);
        } else if (line.startsWith("$(", offset)) {
            outerQuotes.push(quote);
            quote = 0;
        } else if (c == ')' && quote == 0 && !outerQuotes.isEmpty()) {
            quote = outerQuotes.pop();
        } else if (c == '"' || (c == '\'' && quote == 0)) {
            quote = c == quote ? 0 : c;
        }
        return offset + 1;
    }

    private boolean isReference(int offset) {
        if (line.charAt(offset) != bang || quote == '\'' || offset + 1 == line.length()) {
            return false;
        }
        char next = line.charAt(offset + 1);
        if (" \t\n\r=".indexOf(next) >= 0 || (quote == '"' && (next == '"' || shell.isOn(Option.POSIX)))) {
            return false;
        }
        // The shell has its own uses for the sign: $!, ${!name}, [!a] and !(pattern).
        return !(line.startsWith("$", offset - 1)
                || (line.startsWith("${", offset - 2) && line.indexOf('}', offset) >= 0)
                || (line.startsWith("[", offset - 1) && line.indexOf(']', offset) >= 0)
                || (next == '(' && shell.isOn(Option.EXTGLOB) && line.indexOf(')', offset) >= 0));
    }
}
