package org.trufflebash.builtins.option;

import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** The lines in which {@code set}, {@code shopt} and the shell's command line show options. */
public final class OptionListing {
    private static final int LABEL_WIDTH = 15;

    private OptionListing() {}

    /** Shows all options of a group, as a table or as the commands that would restore them. */
    public static String of(Shell shell, Option.Group group, boolean reusable) {
        StringBuilder lines = new StringBuilder();
        for (Option option : Option.in(group)) {
            lines.append(of(shell, option, reusable));
        }
        return lines.toString();
    }

    static String of(Shell shell, Option option, boolean reusable) {
        boolean on = shell.isOn(option);
        String label = option.label();
        if (!reusable) {
            return label + " ".repeat(Math.max(0, LABEL_WIDTH - label.length())) + (on ? "\ton\n" : "\toff\n");
        }
        if (option.group() == Option.Group.SHOPT) {
            return (on ? "shopt -s " : "shopt -u ") + label + "\n";
        }
        return (on ? "set -o " : "set +o ") + label + "\n";
    }
}
