package org.trufflebash.os.libc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.backend.InstalledLocale;
import org.trufflebash.os.backend.NumberStyle;
import org.trufflebash.text.Encoding;

/** The locales that a context has loaded through libc. They leave the JVM's own locale alone. */
final class NativeLocales {
    private static final int CTYPE_NUMERIC_AND_COLLATE = 1 | 2 | 8;
    private static final int CODESET = 14;
    private static final int RADIXCHAR = 0x10000;
    private static final int THOUSEP = 0x10001;
    private static final int GROUPING = 0x10002;
    private static final int LONGEST_TEXT = NativeThread.BUFFER_BYTES / 2;

    private final List<Long> handles = new ArrayList<>();
    private final Map<String, InstalledLocale> known = new HashMap<>();

    synchronized @Nullable InstalledLocale find(String name) {
        if (!known.containsKey(name)) {
            long handle = load(name);
            if (handle != 0) {
                known.put(name, adopt(handle));
            }
        }
        return known.get(name);
    }

    private InstalledLocale adopt(long handle) {
        handles.add(handle);
        return new InstalledLocale(
                item(handle, CODESET).equals("UTF-8") ? Encoding.UTF8 : Encoding.BYTES,
                (a, b) -> compare(handle, a, b),
                new NumberStyle(item(handle, RADIXCHAR), item(handle, THOUSEP), item(handle, GROUPING)));
    }

    private static String item(long handle, int item) {
        return Memory.string(Libc.NL_LANGINFO_L.call(item, handle));
    }

    private static long load(String name) {
        return NativeThread.fitsPath(name)
                ? Libc.NEWLOCALE.call(
                        CTYPE_NUMERIC_AND_COLLATE, NativeThread.current().path(name), 0)
                : 0;
    }

    /** Texts that the locale cannot tell apart go by their bytes, as in bash. */
    private static int compare(long locale, String a, String b) {
        long buffer = NativeThread.current().buffer();
        int order = Libc.STRCOLL_L.callUnchecked(copy(buffer, a), copy(buffer + LONGEST_TEXT, b), locale);
        return order != 0 ? order : a.compareTo(b);
    }

    private static long copy(long address, String text) {
        return Memory.writeString(address, text.substring(0, Math.min(text.length(), LONGEST_TEXT - 1)));
    }

    synchronized void close() {
        for (long handle : handles) {
            Libc.FREELOCALE.call(handle);
        }
        handles.clear();
        known.clear();
    }
}
