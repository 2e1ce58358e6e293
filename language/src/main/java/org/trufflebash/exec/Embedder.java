package org.trufflebash.exec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;

/** What an embedded shell asks of the layers above it when a command is neither a builtin nor a function. */
public interface Embedder extends Facet {
    /** The host's answer about a command: its status if that is settled, or else the words to run. */
    record Verdict(int status, @Nullable List<String> words) {}

    /** Shows a command to the host, and returns null if it is to run as it is. */
    default @Nullable Verdict review(Shell shell, List<String> words) {
        return null;
    }

    /** Gives a fresh shell what the host has added to the first one. */
    default void equip(Shell shell) {}

    /** Runs a fresh shell as if a program of its name had been started. */
    void invoke(Shell shell, List<String> arguments, List<String> environment);

    @Override
    default Facet forSubshell() {
        return this;
    }
}
