package org.trufflebash.expand;

/** What a part of a word yields when that is more than one plain value. */
public sealed interface Expansion {
    /**
     * The values of {@code $@}, {@code $*}, <code>${a[@]}</code> or <code>${a[*]}</code>.
     *
     * @param values an array that nobody changes
     */
    record Elements(Object[] values, boolean star) implements Expansion {}

    /** Parts that each keep their own quoting, such as those of the operand in <code>${v:-"a b" c}</code>. */
    record Pieces(Object[] values, Quotation[] quotations) implements Expansion {}
}
