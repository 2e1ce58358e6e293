package org.trufflebash.state;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.backend.InstalledLocale;
import org.trufflebash.os.backend.NumberStyle;
import org.trufflebash.text.Encoding;

/** The parts of the locale that change what a script computes: its characters and their order. */
public record ShellLocale(Encoding encoding, Comparator<String> collation) {
    static final ShellLocale C = new ShellLocale(Encoding.BYTES, Comparator.naturalOrder());

    /** Returns the locale that the variables select for a category such as {@code LC_CTYPE}. */
    public static String nameFor(Shell shell, String category) {
        for (String variable : new String[] {"LC_ALL", category, "LANG"}) {
            String name = shell.variables().get(variable);
            if (name != null && !name.isEmpty()) {
                return name;
            }
        }
        return "C";
    }

    /** Returns how {@code LC_NUMERIC} writes numbers. */
    public static NumberStyle numbers(Shell shell) {
        String name = nameFor(shell, "LC_NUMERIC");
        boolean builtIn = name.equals("C") || name.equals("POSIX") || name.startsWith("C.");
        InstalledLocale locale =
                builtIn ? null : shell.process().system().info().locale(name);
        return locale == null ? NumberStyle.C : locale.numbers();
    }

    /** Follows a change to one of the locale variables. A locale that is not installed changes nothing. */
    ShellLocale afterChange(Shell shell, String variable) {
        String value = shell.variables().get(variable);
        boolean decides = variable.equals("LC_ALL")
                || (!variable.equals("LANG") && nameFor(shell, variable).equals(value));
        if (value != null && !value.isEmpty() && decides && find(shell, value) == null) {
            shell.report("warning: setlocale: " + variable + ": cannot change locale (" + value + "): "
                    + Errno.ENOENT.message());
            return this;
        }
        ShellLocale characters = find(shell, nameFor(shell, "LC_CTYPE"));
        ShellLocale order = find(shell, nameFor(shell, "LC_COLLATE"));
        return new ShellLocale(
                characters == null ? encoding : characters.encoding, order == null ? collation : order.collation);
    }

    private static @Nullable ShellLocale find(Shell shell, String name) {
        return switch (name) {
            case "C", "POSIX" -> C;
            case "C.UTF-8", "C.utf8", "C.utf-8", "C.UTF8" -> new ShellLocale(Encoding.UTF8, C.collation);
            default -> {
                InstalledLocale installed = shell.process().system().info().locale(name);
                yield installed == null ? null : new ShellLocale(installed.encoding(), installed.collation());
            }
        };
    }
}
