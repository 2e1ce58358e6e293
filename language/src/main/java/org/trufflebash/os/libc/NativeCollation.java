package org.trufflebash.os.libc;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Collation;
import org.trufflebash.text.Text;

/** The order of a locale, from libc. */
final class NativeCollation implements Collation {
    /** The item of {@code langinfo.h} with the table that {@code regcomp} uses. */
    private static final int SEQUENCE_TABLE = 0x30011;

    private static final int HEADER_WORDS = 5;
    private static final int NOWHERE = Integer.MAX_VALUE;
    private static final int LONGEST_TEXT = NativeThread.BUFFER_BYTES / 2;

    /** Ends the weights of one level in the result of {@code strxfrm}. */
    private static final char END_OF_LEVEL = 1;

    private final long locale;

    /** The positions of the ASCII characters, of which each range asks about all. */
    private volatile int @Nullable [] ascii;

    NativeCollation(long locale) {
        this.locale = locale;
    }

    /** Texts that the locale cannot tell apart go by their bytes, as in bash. */
    @Override
    @TruffleBoundary
    public int compare(String a, String b) {
        long buffer = NativeThread.current().buffer();
        int order = Libc.STRCOLL_L.callUnchecked(copy(buffer, a), copy(buffer + LONGEST_TEXT, b), locale, 0);
        return order != 0 ? order : a.compareTo(b);
    }

    private static long copy(long address, String text) {
        return Memory.writeString(address, text.substring(0, Math.min(text.length(), LONGEST_TEXT - 1)));
    }

    @Override
    public String primaryKey(String text) {
        long key = NativeThread.current().buffer();
        long length = Libc.STRXFRM_L.call(key, copy(key + LONGEST_TEXT, text), LONGEST_TEXT, locale);
        return length < LONGEST_TEXT ? Text.before(Memory.string(key), END_OF_LEVEL) : text;
    }

    @Override
    public int position(int codePoint) {
        if (codePoint >= 0x80) {
            return lookUp(codePoint);
        }
        int[] known = ascii;
        if (known == null) {
            known = new int[0x80];
            for (int c = 0; c < known.length; c++) {
                known[c] = lookUp(c);
            }
            ascii = known;
        }
        return known[codePoint];
    }

    /** The table has three levels, each indexed by some bits of the code point. Its header says by which. */
    private int lookUp(int codePoint) {
        long table = Libc.NL_LANGINFO_L.call(SEQUENCE_TABLE, locale);
        ByteBuffer header = Memory.struct(table, HEADER_WORDS * Integer.BYTES);
        int top = codePoint >>> header.getInt();
        int second = top < header.getInt() ? word(table, HEADER_WORDS + top) : 0;
        int third = second == 0 ? 0 : word(table + second, (codePoint >>> header.getInt()) & header.getInt());
        int position = third == 0 ? -1 : word(table + third, codePoint & header.getInt());
        return position < 0 ? NOWHERE : position;
    }

    private static int word(long array, int index) {
        return Memory.struct(array + (long) index * Integer.BYTES, Integer.BYTES)
                .getInt();
    }
}
