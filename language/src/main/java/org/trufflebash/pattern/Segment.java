package org.trufflebash.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.text.Encoding;

/** A stretch of a pattern without stars, which matches a fixed number of characters. A failure is -1. */
final class Segment {
    private static final CharacterSet[] NO_SETS = {};
    private static final int LONG = 256;

    /** The text that the segment matches, if there is only one. */
    private final @Nullable String literal;

    private final CharacterSet[] sets;
    private final Encoding encoding;

    Segment(List<Expression> items, Folding folding, Encoding encoding) {
        this.encoding = encoding;
        this.literal = (folding == Folding.NONE && !encoding.isLegacyMultibyte()) || items.isEmpty()
                ? literalOf(items, encoding)
                : null;
        this.sets = literal == null ? new CharacterSet[items.size()] : NO_SETS;
        for (int i = 0; i < sets.length; i++) {
            sets[i] = items.get(i) instanceof Expression.Literal item
                    ? CharacterSet.of(item.codePoint(), folding)
                    : ((Expression.OneOf) items.get(i)).set();
        }
    }

    private static @Nullable String literalOf(List<Expression> items, Encoding encoding) {
        StringBuilder text = new StringBuilder();
        for (Expression item : items) {
            if (!(item instanceof Expression.Literal character)) {
                return null;
            }
            text.append(encoding.encode(character.codePoint()));
        }
        return text.toString();
    }

    /** Returns the end of the occurrence that starts at {@code start}. */
    int endFrom(String text, int start) {
        if (literal != null) {
            return literal.isEmpty() || text.startsWith(literal, start) ? start + literal.length() : -1;
        }
        int end = start;
        for (int i = 0; i < sets.length && end >= 0; i++) {
            end = sets[i].match(text, end, encoding);
        }
        return end;
    }

    /** Returns the start of the occurrence that ends at {@code end}. */
    int startFrom(String text, int end) {
        if (literal != null) {
            return literal.isEmpty() || text.startsWith(literal, end - literal.length()) ? end - literal.length() : -1;
        }
        int start = end;
        for (int i = sets.length - 1; i >= 0; i--) {
            start = Boundaries.before(text, start, encoding);
            if (start < 0 || sets[i].match(text, start, encoding) < 0) {
                return -1;
            }
        }
        return start;
    }

    /** Returns the start of the first occurrence at or after {@code from}. */
    int first(String text, int from) {
        if (literal != null) {
            return Literals.first(text, literal, from);
        }
        int tries = 0;
        for (int start = sets[0].skipOthers(text, from);
                start < text.length();
                start = sets[0].skipOthers(text, start + encoding.width(text, start))) {
            checkpoint(tries++);
            if (endFrom(text, start) >= 0) {
                return start;
            }
        }
        return -1;
    }

    private void checkpoint(int tries) {
        if (sets.length > LONG) {
            Checkpoint.pass();
        } else {
            Checkpoint.pass(tries);
        }
    }

    /** Returns the start of the last occurrence that ends at or before {@code limit}. */
    int last(String text, int limit) {
        if (literal != null) {
            return Literals.last(text, literal, limit - literal.length());
        }
        int tries = 0;
        for (int end = limit; end > 0; end = Boundaries.before(text, end, encoding)) {
            checkpoint(tries++);
            int start = startFrom(text, end);
            if (start >= 0) {
                return start;
            }
        }
        return -1;
    }
}
