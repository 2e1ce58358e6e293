package org.trufflebash.pattern;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.text.Encoding;

/**
 * A pattern without pattern lists: segments with stars between them. Taking the nearest occurrence of each inner
 * segment is never wrong, so there is no backtracking.
 */
final class SegmentedGlob extends Glob {
    private final Segment[] segments;
    private final Segment head;
    private final Segment tail;

    SegmentedGlob(List<Expression> items, Folding folding, Encoding encoding) {
        List<Segment> found = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= items.size(); i++) {
            if (i == items.size() || GlobParser.isStar(items.get(i))) {
                found.add(new Segment(items.subList(start, i), folding, encoding));
                start = i + 1;
            }
        }
        segments = found.toArray(new Segment[0]);
        head = found.getFirst();
        tail = found.getLast();
    }

    static boolean canMatch(List<Expression> items) {
        for (Expression item : items) {
            if (!(item instanceof Expression.Literal || item instanceof Expression.OneOf || GlobParser.isStar(item))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean matches(String text) {
        if (segments.length == 1) {
            return head.endFrom(text, 0) == text.length();
        }
        int tailStart = tail.startFrom(text, text.length());
        int innerEnd = tailStart < 0 ? NO_MATCH : endBeforeTail(text, 0);
        return innerEnd >= 0 && innerEnd <= tailStart;
    }

    @Override
    public int prefixEnd(String text, boolean longest) {
        return endFrom(text, 0, longest);
    }

    @Override
    public int suffixStart(String text, boolean longest) {
        int limit = tail.startFrom(text, text.length());
        for (int i = segments.length - 2; i > 0 && limit >= 0; i--) {
            limit = segments[i].last(text, limit);
        }
        if (limit < 0 || segments.length == 1) {
            return limit;
        }
        if (!longest) {
            return head.last(text, limit);
        }
        int start = head.first(text, 0);
        return start >= 0 && head.endFrom(text, start) <= limit ? start : NO_MATCH;
    }

    @Override
    public long find(String text, int from) {
        int start = head.first(text, from);
        return start < 0 ? NO_MATCH : span(start, endFrom(text, start, true));
    }

    private int endFrom(String text, int start, boolean longest) {
        int innerEnd = endBeforeTail(text, start);
        if (innerEnd < 0 || segments.length == 1) {
            return innerEnd;
        }
        int tailStart = longest ? tail.last(text, text.length()) : tail.first(text, innerEnd);
        return tailStart < innerEnd ? NO_MATCH : tail.endFrom(text, tailStart);
    }

    /** Matches the head at {@code start}, then each inner segment as early as possible. */
    private int endBeforeTail(String text, int start) {
        int end = head.endFrom(text, start);
        for (int i = 1; i < segments.length - 1 && end >= 0; i++) {
            int next = segments[i].first(text, end);
            end = next < 0 ? NO_MATCH : segments[i].endFrom(text, next);
        }
        return end;
    }
}
