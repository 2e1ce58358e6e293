package org.trufflebash.os.libc;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.InstalledLocale;
import org.trufflebash.text.Encoding;

/** The locales that a context has loaded through libc. They leave the JVM's own locale alone. */
final class NativeLocales {
    private static final int CTYPE_AND_COLLATE = 1 | 8;
    private static final int CODESET = 14;
    private static final int LONGEST_TEXT = NativeThread.BUFFER_BYTES / 2;

    private final Map<String, Long> handles = new HashMap<>();

    synchronized @Nullable InstalledLocale find(String name) {
        Long known = handles.get(name);
        long handle = known != null ? known : load(name);
        if (handle == 0) {
            return null;
        }
        handles.put(name, handle);
        boolean utf8 = Memory.string(Libc.NL_LANGINFO_L.call(CODESET, handle)).equals("UTF-8");
        return new InstalledLocale(utf8 ? Encoding.UTF8 : Encoding.BYTES, (a, b) -> compare(handle, a, b));
    }

    private static long load(String name) {
        return NativeThread.fitsPath(name)
                ? Libc.NEWLOCALE.call(CTYPE_AND_COLLATE, NativeThread.current().path(name), 0)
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
        for (long handle : handles.values()) {
            Libc.FREELOCALE.call(handle);
        }
        handles.clear();
    }
}
