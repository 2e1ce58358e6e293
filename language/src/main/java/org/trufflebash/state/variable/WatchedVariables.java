package org.trufflebash.state.variable;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellLocale;
import org.trufflebash.state.TraceDescriptor;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.option.Options;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/** The variables that the shell reacts to as soon as they change. */
public final class WatchedVariables {
    private static final int OLDEST_LEVEL = 31;

    private WatchedVariables() {}

    public static boolean includes(String name) {
        return switch (name) {
            case "BASH_COMPAT", "BASH_XTRACEFD", "FUNCNEST", "GLOBIGNORE", "IGNOREEOF", "POSIXLY_CORRECT" -> true;
            case "LANG", "LC_ALL", "LC_COLLATE", "LC_CTYPE", "LC_MESSAGES", "LC_NUMERIC", "LC_TIME" -> true;

            // Facets react to these.
            case "PATH", "EXECIGNORE", "OPTIND", "HISTSIZE", "HISTFILESIZE", "MAIL", "MAILPATH", "MAILCHECK" -> true;
            default -> false;
        };
    }

    static void changed(Shell shell, String name) {
        String value = shell.variables().get(name);
        switch (name) {
            case "BASH_COMPAT" -> shell.setOptions(shell.options().withCompatibility(compatibility(shell, value)));
            case "BASH_XTRACEFD" -> traceDescriptorChanged(shell, value);
            case "FUNCNEST" -> shell.setFunctionLimit(shell.variables().integer(name, 0));
            case "GLOBIGNORE" -> {
                if (value == null || !value.isEmpty()) {
                    shell.setOption(Option.DOTGLOB, value != null);
                }
            }
            case "IGNOREEOF" -> shell.setOptions(shell.options().with(Option.IGNOREEOF, value != null));
            case "POSIXLY_CORRECT" -> shell.setOption(Option.POSIX, value != null);
            default -> {
                if (ShellLocale.isSelectedBy(name)) {
                    shell.setLocale(shell.locale().afterChange(shell, name));
                }
            }
        }
        shell.facets().variableChanged(shell, name);
    }

    private static int compatibility(Shell shell, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            return Options.CURRENT_LEVEL;
        }
        String digits = value.length() == 3 && value.charAt(1) == '.' ? "" + value.charAt(0) + value.charAt(2) : value;
        int level = digits.length() == 2 && Text.isDigits(digits) ? Integer.parseInt(digits) : 0;
        if (level < OLDEST_LEVEL || level > Options.CURRENT_LEVEL) {
            shell.report("BASH_COMPAT: " + value + ": compatibility value out of range");
            return Options.CURRENT_LEVEL;
        }
        return level;
    }

    private static void traceDescriptorChanged(Shell shell, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            TraceDescriptor.release(shell);
            return;
        }
        Long descriptor = Values.parseInteger(value);
        if (descriptor == null
                || descriptor != descriptor.intValue()
                || !shell.process().isOpen(descriptor.intValue())) {
            shell.report("BASH_XTRACEFD: " + value + ": invalid value for trace file descriptor");
        } else if (shell.process().descriptors().get(descriptor.intValue()).isReadOnly()) {
            shell.report("BASH_XTRACEFD: " + value + ": cannot open as FILE");
        } else {
            TraceDescriptor.set(shell, descriptor.intValue());
        }
    }
}
