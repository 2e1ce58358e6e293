package org.trufflebash.syntax;

/** The text between brackets, read both ways because the kind of array is known only at run time. */
public record Subscript(String raw, Word asArithmetic, Word asKey) {
    /** Tells whether this is {@code [@]} or {@code [*]}. */
    public boolean isAll() {
        return raw.equals("@") || isStar();
    }

    public boolean isStar() {
        return raw.equals("*");
    }
}
