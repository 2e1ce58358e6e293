package org.trufflebash.interactive.completion;

import java.util.Locale;

/** The arguments of {@code complete -o}. */
public enum CompletionOption {
    BASHDEFAULT,
    DEFAULT,
    DIRNAMES,
    FILENAMES,
    NOQUOTE,
    NOSORT,
    NOSPACE,
    PLUSDIRS;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
