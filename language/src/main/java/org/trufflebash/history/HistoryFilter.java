package org.trufflebash.history;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** Applies {@code HISTCONTROL} and {@code HISTIGNORE}. */
final class HistoryFilter {
    private final Shell shell;
    private final List<String> controls;

    HistoryFilter(Shell shell) {
        this.shell = shell;
        this.controls = List.of(shell.variables().get("HISTCONTROL", "").split(":", -1));
    }

    boolean erasesDuplicates() {
        return controls.contains("erasedups");
    }

    boolean rejects(String line, @Nullable String previous) {
        boolean both = controls.contains("ignoreboth");
        return (line.startsWith(" ") && (both || controls.contains("ignorespace")))
                || (line.equals(previous) && (both || controls.contains("ignoredups")))
                || isIgnored(line, previous == null ? "" : previous);
    }

    private boolean isIgnored(String line, String previous) {
        String patterns = shell.variables().get("HISTIGNORE", "");
        StringBuilder pattern = new StringBuilder();
        int brackets = 0;
        int i = 0;
        while (i < patterns.length()) {
            char c = patterns.charAt(i++);
            brackets += c == '[' || c == '(' ? 1 : (c == ']' || c == ')') && brackets > 0 ? -1 : 0;
            if (c == '\\' && i < patterns.length()) {
                pattern.append(c).append(patterns.charAt(i++));
            } else if (c != ':' || brackets > 0) {
                pattern.append(c == '&' ? Glob.escape(previous) : String.valueOf(c));
            } else if (matches(pattern.toString(), line)) {
                return true;
            } else {
                pattern.setLength(0);
            }
        }
        return matches(pattern.toString(), line);
    }

    private boolean matches(String pattern, String line) {
        int flags = shell.isOn(Option.EXTGLOB) ? Glob.EXTGLOB : 0;
        return !pattern.isEmpty()
                && Glob.compile(pattern, flags, shell.encoding()).matches(line);
    }
}
