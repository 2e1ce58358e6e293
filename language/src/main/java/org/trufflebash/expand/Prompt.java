package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.time.Instant;
import org.trufflebash.history.History;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.os.OsException;
import org.trufflebash.os.backend.User;
import org.trufflebash.state.JobCount;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Version;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.text.Text;
import org.trufflebash.time.TimeFormat;

/** Expands a prompt string: its backslash escapes and then, under {@code promptvars}, its parameters and commands. */
public final class Prompt {
    /** Encloses, with {@link #HIDDEN_END}, text that takes no room on the screen. */
    public static final char HIDDEN_START = '\001';

    public static final char HIDDEN_END = '\002';

    private static final int OCTAL_DIGITS = 3;

    private final Shell shell;
    private final String text;
    private final boolean beforeCommand;
    private final boolean expands;
    private final StringBuilder out = new StringBuilder();
    private int offset;

    private Prompt(Shell shell, String text, boolean beforeCommand) {
        this.shell = shell;
        this.text = text;
        this.beforeCommand = beforeCommand;
        this.expands = shell.isOn(Option.PROMPTVARS) || shell.isOn(Option.POSIX);
    }

    /** Expands {@code PS4} or <code>${v@P}</code>, where the command and history numbers are the running command's. */
    @TruffleBoundary
    public static String expand(Shell shell, String text) {
        return new Prompt(shell, text, false).expand();
    }

    /** Expands {@code PS0}, {@code PS1} or {@code PS2}, where they are those of the command to come. */
    public static String expandBeforeCommand(Shell shell, String text) {
        return new Prompt(shell, text, true).expand();
    }

    /** Removes the marks around text that takes no room. */
    public static String withoutMarkers(String prompt) {
        return prompt.replace(String.valueOf(HIDDEN_START), "").replace(String.valueOf(HIDDEN_END), "");
    }

    private String expand() {
        while (offset < text.length()) {
            char c = text.charAt(offset++);
            if (c == '\\' && offset < text.length()) {
                String value = escape(text.charAt(offset++));
                Checkpoint.grow(out.length(), value.length());
                out.append(value);
            } else if (c == '!' && shell.isOn(Option.POSIX)) {
                out.append(accept('!') ? "!" : historyNumber());
            } else {
                out.append(c);
            }
        }
        String decoded = out.toString();
        if (!expands || (decoded.indexOf('$') < 0 && decoded.indexOf('`') < 0 && decoded.indexOf('\\') < 0)) {
            return decoded;
        }
        int status = shell.status();
        int substitutionStatus = shell.substitutionStatus();
        try {
            return shell.expander().expandQuoted(shell, decoded);
        } catch (ShellError e) {
            shell.report(e.message());
            return decoded;
        } finally {
            shell.setStatus(status);
            shell.setSubstitutionStatus(substitutionStatus);
        }
    }

    private String escape(char letter) {
        return switch (letter) {
            case 'a' -> "\007";
            case 'e' -> "\033";
            case 'n' -> "\n";
            case 'r' -> "\r";
            case '\\' -> "\\";
            case '[' -> isEditing() ? String.valueOf(HIDDEN_START) : "";
            case ']' -> isEditing() ? String.valueOf(HIDDEN_END) : "";
            case '0', '1', '2', '3', '4', '5', '6', '7' -> octal();
            case 'd' -> time("%a %b %d");
            case 't' -> time("%H:%M:%S");
            case 'T' -> time("%I:%M:%S");
            case '@' -> time("%I:%M %p");
            case 'A' -> time("%H:%M");
            case 'D' -> accept('{') ? protect(time(timeFormat())) : "\\D";
            case 'h' -> protect(Text.before(shell.process().system().info().hostName(), '.'));
            case 'H' -> protect(shell.process().system().info().hostName());
            case 'u' -> protect(userName());
            case 's' -> protect(Pathnames.baseName(Diagnostics.programName(shell)));
            case 'v' -> Version.BASH.substring(0, Version.BASH.lastIndexOf('.'));
            case 'V' -> Text.before(Version.BASH, '(');
            case 'w' -> protect(trimmed(directory()));
            case 'W' -> protect(directory().equals("/") ? "/" : Pathnames.baseName(directory()));
            case 'l' -> terminalName();
            case 'j' -> Integer.toString(jobCount());
            case '#' -> Integer.toString(Math.max(1, shell.commandCount() + (beforeCommand ? 1 : 0)));
            case '!' -> historyNumber();
            case '$' -> shell.process().identity().euid() == 0 ? "#" : protect("$");
            default -> "\\" + letter;
        };
    }

    private boolean accept(char expected) {
        boolean found = offset < text.length() && text.charAt(offset) == expected;
        if (found) {
            offset++;
        }
        return found;
    }

    private boolean isEditing() {
        return shell.isOn(Option.EMACS) || shell.isOn(Option.VI);
    }

    private String octal() {
        offset--;
        int end = Math.min(text.length(), offset + OCTAL_DIGITS);
        int value = 0;
        for (int i = offset; i < end; i++) {
            int digit = Character.digit(text.charAt(i), 8);
            if (digit < 0) {
                return "\\";
            }
            value = (value * 8 + digit) & 0xFF;
        }
        offset = end;
        return value == 0 ? "" : String.valueOf((char) value);
    }

    private String timeFormat() {
        String format = Text.before(text.substring(offset), '}');
        offset += format.length() + 1;
        return format.isEmpty() ? "%X" : format;
    }

    private String time(String format) {
        return TimeFormat.format(shell, format, Instant.now().getEpochSecond());
    }

    private String historyNumber() {
        History history = shell.facets().find(History.class);
        int next = history == null || !shell.isOn(Option.HISTORY) ? 1 : history.nextNumber();
        return Integer.toString(beforeCommand ? next : Math.max(1, next - 1));
    }

    private int jobCount() {
        JobCount jobs = shell.facets().find(JobCount.class);
        return jobs == null ? 0 : jobs.size();
    }

    private String userName() {
        User user = shell.process()
                .system()
                .info()
                .userById(shell.process().identity().uid());
        return user == null ? "I have no name!" : user.name();
    }

    private String terminalName() {
        try {
            return shell.process().isatty(Shell.STDIN)
                    ? Pathnames.baseName(shell.process().files().readLink("/dev/fd/0"))
                    : "tty";
        } catch (OsException unnamed) {
            return "tty";
        }
    }

    /** Returns the working directory with the home directory as a tilde. */
    private String directory() {
        return Pathnames.abbreviateHome(shell, shell.variables().get("PWD", shell.directory()));
    }

    /** Keeps the last {@code PROMPT_DIRTRIM} components, if that makes the path shorter. */
    private String trimmed(String path) {
        long kept = shell.variables().integer("PROMPT_DIRTRIM", 0);
        if (kept <= 0) {
            return path;
        }
        int head = path.startsWith("~") ? path.indexOf('/') + 1 : 0;
        int tail = path.length();
        for (long i = 0; i < kept && tail > 0; i++) {
            tail = path.lastIndexOf('/', tail - 1);
        }
        return tail - head > "...".length() ? path.substring(0, head) + "..." + path.substring(tail) : path;
    }

    /** Keeps text from outside, such as a directory named {@code $(rm x)}, from being expanded. */
    private String protect(String value) {
        if (!expands) {
            return value;
        }
        return value.replace("\\", "\\\\")
                .replace("$", "\\$")
                .replace("`", "\\`")
                .replace("\"", "\\\"");
    }
}
