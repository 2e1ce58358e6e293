package org.trufflebash.syntax;

/** One line of a message from the parser. The shell prints it after {@code name: line N: }. */
public record Diagnostic(int line, String message) {}
