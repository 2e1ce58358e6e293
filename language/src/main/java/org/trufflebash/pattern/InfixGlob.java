package org.trufflebash.pattern;

/** The pattern {@code *text*}. */
final class InfixGlob extends Glob {
    private final String literal;

    InfixGlob(String literal) {
        this.literal = literal;
    }

    @Override
    public boolean matches(String text) {
        return Literals.first(text, literal, 0) >= 0;
    }

    @Override
    public int prefixEnd(String text, boolean longest) {
        int end = Literals.end(Literals.first(text, literal, 0), literal);
        return longest && end != NO_MATCH ? text.length() : end;
    }

    @Override
    public int suffixStart(String text, boolean longest) {
        int start = Literals.last(text, literal);
        return longest && start != NO_MATCH ? 0 : start;
    }

    @Override
    public long find(String text, int from) {
        return Literals.first(text, literal, from) < 0 ? NO_MATCH : span(from, text.length());
    }
}
