package org.trufflebash.syntax;

/**
 * Where a construct stands in its source. Text from an alias takes up no room.
 *
 * @param line the line that bash reports for it in {@code LINENO} and in errors, which is not always its first
 */
public record Span(int start, int end, int line) {}
