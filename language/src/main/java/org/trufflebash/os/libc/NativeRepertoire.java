package org.trufflebash.os.libc;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.trufflebash.text.Repertoire;
import org.trufflebash.text.Text;

/** The character set of a locale, through {@code mbrtowc} and {@code wcrtomb}. */
final class NativeRepertoire implements Repertoire {
    // The thread's buffer holds an mbstate_t, a wchar_t and the bytes.
    private static final int CHARACTER = 8;
    private static final int BYTES = 16;

    /** GB18030 has over a million characters of four bytes. */
    private static final int MOST_REMEMBERED = 1 << 16;

    private final long locale;
    private final int longest;
    private final boolean overlapsAscii;

    /** By their bytes, as one number. The first byte is never 0. */
    private final Map<Integer, Integer> decoded = new ConcurrentHashMap<>();

    NativeRepertoire(long locale, String codeset, int longest) {
        this.locale = locale;
        this.longest = Math.clamp(longest, 1, Integer.BYTES);
        overlapsAscii = longest > 1 && !codeset.startsWith("EUC") && !codeset.equals("GB2312");
    }

    @Override
    public int longest() {
        return longest;
    }

    @Override
    public boolean overlapsAscii() {
        return overlapsAscii;
    }

    @Override
    @TruffleBoundary
    public int decode(String text, int start, int end) {
        int key = 0;
        for (int i = start; i < end; i++) {
            key = (key << Byte.SIZE) | (text.charAt(i) & 0xFF);
        }
        Integer known = decoded.get(key);
        if (known != null) {
            return known;
        }
        ByteBuffer call = Memory.newStruct(BYTES + Integer.BYTES);
        for (int i = start; i < end; i++) {
            call.put(BYTES + i - start, (byte) text.charAt(i));
        }
        long state = Memory.write(NativeThread.current().buffer(), call);
        int width = Libc.MBRTOWC.callIn(locale, state + CHARACTER, state + BYTES, end - start, state);
        int codePoint = width < 0
                ? width
                : Memory.struct(state + CHARACTER, Integer.BYTES).getInt();
        // Some sets hold a letter back, in case an accent follows.
        int result = codePoint == 0 ? INVALID : codePoint;
        if (decoded.size() < MOST_REMEMBERED) {
            decoded.put(key, result);
        }
        return result;
    }

    @Override
    @TruffleBoundary
    public String encode(int codePoint) {
        long state = Memory.write(NativeThread.current().buffer(), Memory.newStruct(BYTES));
        int width = Libc.WCRTOMB.callIn(locale, state + BYTES, codePoint, state, 0);
        return Text.fromBytes(Memory.bytes(state + BYTES, Math.max(width, 0)));
    }
}
