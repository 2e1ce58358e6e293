package org.trufflebash.pattern;

/** The pattern {@code text}. */
final class LiteralGlob extends Glob {
    private final String literal;

    LiteralGlob(String literal) {
        this.literal = literal;
    }

    @Override
    public String literal() {
        return literal;
    }

    @Override
    public boolean matches(String text) {
        return text.equals(literal);
    }

    @Override
    public int prefixEnd(String text, boolean longest) {
        return text.startsWith(literal) ? literal.length() : NO_MATCH;
    }

    @Override
    public int suffixStart(String text, boolean longest) {
        return text.endsWith(literal) ? text.length() - literal.length() : NO_MATCH;
    }

    @Override
    public long find(String text, int from) {
        int start = Literals.first(text, literal, from);
        return span(start, start + literal.length());
    }
}
