package org.trufflebash.state;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.option.Option;

/** A part of a shell's state that only some builtins use, such as its jobs or history. It is made on first use. */
public interface Facet {
    /** Returns what a new subshell gets: this, a copy, or null to start afresh. This runs for every subshell. */
    @Nullable
    Facet forSubshell();

    /** Called after one of the {@link WatchedVariables} was assigned or unset. */
    default void variableChanged(Shell shell, String name) {}

    /** Called after an option was set. */
    default void optionChanged(Shell shell, Option option) {}
}
