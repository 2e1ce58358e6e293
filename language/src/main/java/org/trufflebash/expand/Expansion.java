package org.trufflebash.expand;

/** What a part of a word yields when that is more than one plain value. */
public sealed interface Expansion {
    /**
     * The values of {@code $@}, {@code $*}, <code>${a[@]}</code> or <code>${a[*]}</code>.
     *
     * @param values an array that nobody changes
     */
    record Elements(Object[] values, Joining joining) implements Expansion {
        public Elements(Object[] values, boolean star) {
            this(values, star ? Joining.STAR : Joining.AT);
        }

        public boolean star() {
            return joining == Joining.STAR;
        }
    }

    /** What happens to the values of a list that do not become a field each. */
    enum Joining {
        /** They are joined by spaces. */
        AT,
        /** They are joined by the first character of {@code IFS}, also in double quotes. */
        STAR,
        /** They are joined by the first character of {@code IFS}, or a space: <code>v="${a[@]:1}"</code>. */
        AT_AFTER_OPERATOR,
        /** They are not split, and only a space in {@code IFS} keeps them apart: <code>${v-$@}</code>. */
        AT_IN_OPERAND
    }

    /** Parts that each keep their own quoting, such as those of the operand in <code>${v:-"a b" c}</code>. */
    record Pieces(Object[] values, Quotation[] quotations) implements Expansion {}
}
