package org.trufflebash.pattern;

/** The pattern {@code *text}, and a lone star. */
final class SuffixGlob extends Glob {
    private final String literal;

    SuffixGlob(String literal) {
        this.literal = literal;
    }

    @Override
    public boolean matches(String text) {
        return text.endsWith(literal);
    }

    @Override
    public int prefixEnd(String text, boolean longest) {
        return Literals.end(Literals.firstOrLast(text, literal, !longest), literal);
    }

    @Override
    public int suffixStart(String text, boolean longest) {
        if (!matches(text)) {
            return NO_MATCH;
        }
        return longest ? 0 : text.length() - literal.length();
    }

    @Override
    public long find(String text, int from) {
        int last = Literals.last(text, literal);
        return last < from ? NO_MATCH : span(from, last + literal.length());
    }
}
