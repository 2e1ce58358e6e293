package org.trufflebash.state;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.backend.InstalledLocale;
import org.trufflebash.os.backend.NumberStyle;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Command;
import org.trufflebash.text.Collation;
import org.trufflebash.text.Encoding;

/**
 * The locale of each category that changes what a script computes. As in bash, it depends on the order of assignments:
 * one that names a missing locale changes nothing.
 *
 * @param encoding the characters of {@code LC_CTYPE} in the order of {@code LC_COLLATE}
 */
public record ShellLocale(
        Encoding encoding,
        InstalledLocale characters,
        InstalledLocale order,
        InstalledLocale numeric,
        InstalledLocale time) {
    static final ShellLocale C = of(InstalledLocale.Plain.C);

    private static final List<String> CATEGORIES = List.of("LC_CTYPE", "LC_COLLATE", "LC_NUMERIC", "LC_TIME");

    private static ShellLocale of(InstalledLocale all) {
        return new ShellLocale(all.order(all.encoding()), all, all, all, all);
    }

    public Comparator<String> collation() {
        Collation collation = encoding.collation();
        return collation != null ? collation : Comparator.naturalOrder();
    }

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
        return shell.locale().numeric.numbers();
    }

    public static boolean isSelectedBy(String variable) {
        return variable.equals("LANG") || variable.startsWith("LC_");
    }

    /** Returns the locale that a shell's environment selects. Only a missing {@code LC_ALL} is worth a warning. */
    public static ShellLocale initial(Shell shell) {
        String all = shell.variables().get("LC_ALL", "");
        if (all.isEmpty()) {
            return C.fromLang(shell);
        }
        InstalledLocale found = find(shell, all);
        if (found == null) {
            Diagnostics.print(shell, Diagnostics.programName(shell) + ": " + warning("LC_ALL", all) + "\n");
        }
        return found == null ? C : of(found);
    }

    /** Follows a change to one of the locale variables. */
    public ShellLocale afterChange(Shell shell, String variable) {
        boolean overridden = !shell.variables().get("LC_ALL", "").isEmpty();
        boolean all = variable.equals("LC_ALL");
        if (overridden && !all) {
            return this;
        } else if (!overridden && (all || variable.equals("LANG"))) {
            return fromLang(shell);
        }
        String name = nameFor(shell, variable);
        InstalledLocale found = find(shell, name);
        if (found != null) {
            return all ? of(found) : with(variable, found);
        }
        if (!isOnlyForProgram(shell)) {
            shell.report(warning(variable, name) + ": " + Errno.ENOENT.message());
        }
        return this;
    }

    private static String warning(String variable, String name) {
        return "warning: setlocale: " + variable + ": cannot change locale (" + name + ")";
    }

    /** In {@code LC_ALL=en_US.UTF-8 sort} the locale is the business of {@code sort}. */
    private static boolean isOnlyForProgram(Shell shell) {
        if (!(shell.command() instanceof Command.Simple simple)
                || simple.assignments().isEmpty()
                || simple.arguments().isEmpty()) {
            return false;
        }
        String name = simple.arguments().getFirst().word().literal();
        return name == null
                || (shell.function(name) == null && !shell.evaluator().isBuiltin(shell, name));
    }

    private ShellLocale fromLang(Shell shell) {
        InstalledLocale base = find(shell, shell.variables().get("LANG", ""));
        if (base == null) {
            return this;
        }
        ShellLocale locale = of(base);
        for (String category : CATEGORIES) {
            String name = shell.variables().get(category, "");
            InstalledLocale own = name.isEmpty() ? null : find(shell, name);
            locale = own == null ? locale : locale.with(category, own);
        }
        return locale;
    }

    private ShellLocale with(String category, InstalledLocale locale) {
        return switch (category) {
            case "LC_CTYPE" -> new ShellLocale(order.order(locale.encoding()), locale, order, numeric, time);
            case "LC_COLLATE" ->
                new ShellLocale(locale.order(characters.encoding()), characters, locale, numeric, time);
            case "LC_NUMERIC" -> new ShellLocale(encoding, characters, order, locale, time);
            case "LC_TIME" -> new ShellLocale(encoding, characters, order, numeric, locale);
            default -> this;
        };
    }

    private static @Nullable InstalledLocale find(Shell shell, String name) {
        return switch (name) {
            case "", "C", "POSIX" -> InstalledLocale.Plain.C;
            case "C.UTF-8", "C.utf8", "C.utf-8", "C.UTF8" -> InstalledLocale.Plain.UTF8;
            default -> {
                Variable path = shell.variables().find("LOCPATH");
                String folders = path != null && path.has(Attribute.EXPORT)
                        ? shell.variables().get("LOCPATH", "")
                        : "";
                yield shell.process().system().info().locale(name, folders);
            }
        };
    }
}
