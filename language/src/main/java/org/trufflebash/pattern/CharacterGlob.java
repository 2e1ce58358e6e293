package org.trufflebash.pattern;

import org.trufflebash.text.Encoding;

/** A pattern that is one bracket expression or {@code ?}. */
final class CharacterGlob extends Glob {
    private final CharacterSet set;
    private final Encoding encoding;

    CharacterGlob(CharacterSet set, Encoding encoding) {
        this.set = set;
        this.encoding = encoding;
    }

    @Override
    public boolean matches(String text) {
        return set.match(text, 0, encoding) == text.length();
    }

    @Override
    public int prefixEnd(String text, boolean longest) {
        return set.match(text, 0, encoding);
    }

    @Override
    public int suffixStart(String text, boolean longest) {
        int start = Boundaries.before(text, text.length(), encoding);
        return start >= 0 && set.match(text, start, encoding) >= 0 ? start : NO_MATCH;
    }

    @Override
    public long find(String text, int from) {
        for (int start = set.skipOthers(text, from);
                start < text.length();
                start = set.skipOthers(text, start + encoding.width(text, start))) {
            int end = set.match(text, start, encoding);
            if (end >= 0) {
                return span(start, end);
            }
        }
        return NO_MATCH;
    }
}
