package org.trufflebash.pattern;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Collation;
import org.trufflebash.text.Encoding;

/** The members of ranges and equivalence classes, in the locales where they are not a run of code points. */
final class Ranges {
    private static final int LAST_BYTE = 0xFF;

    private Ranges() {}

    static boolean goByCodePoint(Encoding encoding, int first, int last) {
        return encoding.collation() == null
                && (encoding.isUtf8() || encoding == Encoding.BYTES || Math.max(first, last) < 0x80);
    }

    /** Unless it must {@code collate}, bash compares two characters by their codes if each fits in a byte. */
    static IntPredicate ofGlob(Encoding encoding, int first, int last, boolean collate) {
        return new GlobRange(encoding, first, last, collate);
    }

    /** Returns null if the range is backwards. */
    static @Nullable IntPredicate ofRegex(Encoding encoding, int first, int last) {
        RegexRange range = new RegexRange(encoding, position(encoding, first), position(encoding, last));
        return range.first <= range.last ? range : null;
    }

    static IntPredicate equivalentTo(Encoding encoding, Collation collation, int codePoint) {
        String key = collation.primaryKey(encoding.encode(codePoint));
        return c -> c == codePoint || (!key.isEmpty() && key.equals(collation.primaryKey(encoding.encode(c))));
    }

    private static int code(Encoding encoding, int codePoint) {
        String bytes = codePoint >= 0x80 && encoding.isSingleByte() ? encoding.encode(codePoint) : "";
        return bytes.isEmpty() ? codePoint : bytes.charAt(0);
    }

    private static int position(Encoding encoding, int codePoint) {
        Collation collation = encoding.collation();
        return collation == null ? code(encoding, codePoint) : collation.position(codePoint);
    }

    private record GlobRange(Encoding encoding, int first, int last, boolean collate) implements IntPredicate {
        @Override
        public boolean test(int codePoint) {
            return compare(first, codePoint) <= 0 && compare(codePoint, last) <= 0;
        }

        private int compare(int a, int b) {
            Collation collation = encoding.collation();
            int left = code(encoding, a);
            int right = code(encoding, b);
            return collation == null || (!collate && Math.max(left, right) <= LAST_BYTE)
                    ? left - right
                    : collation.compare(encoding.encode(a), encoding.encode(b));
        }
    }

    private record RegexRange(Encoding encoding, int first, int last) implements IntPredicate {
        @Override
        public boolean test(int codePoint) {
            int position = position(encoding, codePoint);
            return position >= first && position <= last;
        }
    }
}
