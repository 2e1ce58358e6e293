package org.trufflebash.syntax;

import org.jspecify.annotations.Nullable;

/** {@code name} or {@code name[subscript]}. */
public record VariableReference(String name, @Nullable Subscript subscript) {}
