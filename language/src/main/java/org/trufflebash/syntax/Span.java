package org.trufflebash.syntax;

/**
 * Where a construct stands in its source. Text that came from an alias has the offsets of the alias's name.
 *
 * @param line the line that bash reports for it in {@code LINENO} and in errors, which is not always its first
 */
public record Span(int start, int end, int line) {}
