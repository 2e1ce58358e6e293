package org.trufflebash.history;

import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;

/** Trims the history file whenever {@code HISTFILESIZE} is assigned, even in a shell that keeps no history. */
public final class HistoryFileLimit implements Facet {
    private HistoryFileLimit() {}

    public static void install(Shell shell) {
        shell.facets().get(HistoryFileLimit.class, HistoryFileLimit::new);
    }

    static void apply(Shell shell) {
        HistoryFile file = HistoryFile.current(shell);
        int lines = History.sizeIn(shell, "HISTFILESIZE");
        if (file != null && lines < Integer.MAX_VALUE) {
            file.keepLast(lines);
        }
    }

    @Override
    public void variableChanged(Shell shell, String name) {
        if (name.equals("HISTFILESIZE")) {
            apply(shell);
        }
    }

    @Override
    public Facet forSubshell() {
        return this;
    }
}
