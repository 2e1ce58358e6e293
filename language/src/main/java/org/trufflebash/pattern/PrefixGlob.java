package org.trufflebash.pattern;

/** The pattern {@code text*}. */
final class PrefixGlob extends Glob {
    private final String literal;

    PrefixGlob(String literal) {
        this.literal = literal;
    }

    @Override
    public boolean matches(String text) {
        return text.startsWith(literal);
    }

    @Override
    public int prefixEnd(String text, boolean longest) {
        if (!matches(text)) {
            return NO_MATCH;
        }
        return longest ? text.length() : literal.length();
    }

    @Override
    public int suffixStart(String text, boolean longest) {
        return Literals.firstOrLast(text, literal, longest);
    }

    @Override
    public long find(String text, int from) {
        return span(Literals.first(text, literal, from), text.length());
    }
}
