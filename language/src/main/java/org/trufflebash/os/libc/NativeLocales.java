package org.trufflebash.os.libc;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.backend.InstalledLocale;

/**
 * The locales that have been loaded through libc. They leave the JVM's own locale alone. They are never freed, since the
 * parsed code that contexts share refers to them.
 */
final class NativeLocales {
    private static final int CTYPE_NUMERIC_TIME_AND_COLLATE = 1 | 2 | 4 | 8;

    private static final Map<String, InstalledLocale> KNOWN = new ConcurrentHashMap<>();

    private NativeLocales() {}

    /** Returns the handle of a locale that has all of Unicode, or 0. */
    static long unicode() {
        return Unicode.HANDLE;
    }

    private static final class Unicode {
        static final long HANDLE = openEither("C.UTF-8", "en_US.UTF-8");

        private static long openEither(String first, String second) {
            long handle = open(first);
            return handle != 0 ? handle : open(second);
        }
    }

    static @Nullable InstalledLocale find(String name, String searchPath) {
        String key = searchPath.isEmpty() ? name : name + '\0' + searchPath;
        InstalledLocale known = KNOWN.get(key);
        return known != null || !NativeThread.fitsPath(key) ? known : load(key, name, searchPath);
    }

    private static synchronized @Nullable InstalledLocale load(String key, String name, String searchPath) {
        if (!KNOWN.containsKey(key)) {
            long handle = searchPath.isEmpty() ? open(name) : openIn(searchPath, name);
            if (handle != 0) {
                KNOWN.put(key, new NativeLocale(handle));
            }
        }
        return KNOWN.get(key);
    }

    private static long open(String name) {
        return Libc.NEWLOCALE.call(
                CTYPE_NUMERIC_TIME_AND_COLLATE, NativeThread.current().path(name), 0);
    }

    private static long openIn(String searchPath, String name) {
        setSearchPath(searchPath);
        try {
            return open(name);
        } finally {
            setSearchPath("");
        }
    }

    private static void setSearchPath(String value) {
        NativeThread thread = NativeThread.current();
        Libc.SETENV.call(thread.path("LOCPATH"), Memory.writeString(thread.buffer(), value), 1);
    }
}
