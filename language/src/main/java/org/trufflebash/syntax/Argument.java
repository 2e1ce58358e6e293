package org.trufflebash.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A word of a simple command, its name included.
 *
 * @param assignment the word read as an assignment, if it looks like one and the command is literally {@code alias},
 *     {@code declare}, {@code export}, {@code local}, {@code readonly} or {@code typeset}
 */
public record Argument(Word word, @Nullable Assignment assignment) {}
