package org.trufflebash.state.option;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.ArgumentStack;

/** What else changes when an option does. */
public final class OptionEffects {
    private OptionEffects() {}

    public static void set(Shell shell, Option option, boolean on) {
        boolean wasOn = shell.isOn(option);
        flip(shell, option, on);
        switch (option) {
            case VI -> flip(shell, Option.EMACS, shell.isOn(Option.EMACS) && !on);
            case EMACS -> flip(shell, Option.VI, shell.isOn(Option.VI) && !on);
            case INTERACTIVE_COMMENTS -> flip(shell, Option.SET_INTERACTIVE_COMMENTS, on);
            case SET_INTERACTIVE_COMMENTS -> flip(shell, Option.INTERACTIVE_COMMENTS, on);
            case EXTDEBUG -> {
                flip(shell, Option.FUNCTRACE, on);
                flip(shell, Option.ERRTRACE, on);
                if (on && shell.commandCount() > 0) {
                    ArgumentStack.of(shell).addParameters(shell);
                }
            }
            case PRIVILEGED -> {
                if (wasOn && !on) {
                    shell.process().dropPrivileges();
                }
            }
            case IGNOREEOF -> mirror(shell, "IGNOREEOF", on ? "10" : null);
            case POSIX -> {
                if (on != wasOn) {
                    enterOrLeavePosixMode(shell, on);
                    if (on != (shell.variables().get("POSIXLY_CORRECT") != null)) {
                        mirror(shell, "POSIXLY_CORRECT", on ? "y" : null);
                    }
                }
            }
            case COMPAT31, COMPAT32, COMPAT40, COMPAT41, COMPAT42, COMPAT43, COMPAT44 -> {
                int level = Options.levelOf(option);
                int current = shell.options().compatibility();
                int next = on ? level : current == level ? Options.CURRENT_LEVEL : current;
                mirror(shell, "BASH_COMPAT", Integer.toString(next));
            }
            default -> {}
        }
        shell.facets().optionChanged(shell, option);
    }

    /** Puts the options of {@code set} back, as a function does after {@code local -}. */
    static void restore(Shell shell, Options saved) {
        for (Option option : Option.in(Option.Group.SET)) {
            if (shell.isOn(option) != saved.isOn(option)) {
                set(shell, option, saved.isOn(option));
            }
        }
    }

    /** Undoes what POSIX mode changed, after a command that had {@code POSIXLY_CORRECT} in front of it. */
    static void restoreAfterPosixMode(Shell shell, Options saved) {
        if (!shell.isOn(Option.POSIX)) {
            for (Option option : List.of(
                    Option.EXPAND_ALIASES,
                    Option.SHIFT_VERBOSE,
                    Option.INHERIT_ERREXIT,
                    Option.SOURCEPATH,
                    Option.INTERACTIVE_COMMENTS)) {
                set(shell, option, saved.isOn(option));
            }
        }
    }

    private static void enterOrLeavePosixMode(Shell shell, boolean on) {
        flip(shell, Option.EXPAND_ALIASES, on || shell.isInteractive());
        flip(shell, Option.SHIFT_VERBOSE, on);
        if (on) {
            flip(shell, Option.INHERIT_ERREXIT, true);
            flip(shell, Option.SOURCEPATH, true);
            set(shell, Option.INTERACTIVE_COMMENTS, true);
        }
    }

    private static void flip(Shell shell, Option option, boolean on) {
        shell.setOptions(shell.options().with(option, on));
    }

    private static void mirror(Shell shell, String name, @Nullable String value) {
        if (value == null) {
            shell.variables().unset(name);
        } else {
            shell.variables().set(name, value);
        }
    }
}
