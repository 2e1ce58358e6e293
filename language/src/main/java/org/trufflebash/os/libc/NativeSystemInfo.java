package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.CpuTimes;
import org.trufflebash.os.backend.InstalledLocale;
import org.trufflebash.os.backend.SystemInfo;
import org.trufflebash.os.backend.User;

/** The host name, the user database and processor times, from libc. */
final class NativeSystemInfo implements SystemInfo {
    private static final int PASSWD_BYTES = 48;
    private static final int PASSWD_UID = 16;
    private static final int PASSWD_HOME = 32;
    private static final int PASSWD_SHELL = 40;
    private static final int TIMES_BYTES = 32;
    private static final long MICROS_PER_SECOND = 1_000_000;

    private final boolean embedded;

    NativeSystemInfo(boolean embedded) {
        this.embedded = embedded;
    }

    @Override
    public @Nullable InstalledLocale locale(String name) {
        return NativeLocales.find(name, "");
    }

    /** The C library takes the path from the environment, which in an embedded shell is the host's. */
    @Override
    public @Nullable InstalledLocale locale(String name, String searchPath) {
        return NativeLocales.find(name, embedded ? "" : searchPath);
    }

    @Override
    public String hostName() {
        long address = NativeThread.current().buffer();
        return Libc.GETHOSTNAME.call(address, NativeThread.BUFFER_BYTES) < 0 ? "localhost" : Memory.string(address);
    }

    @Override
    public @Nullable User userByName(String name) {
        return NativeThread.fitsPath(name)
                ? lookUp(Libc.GETPWNAM_R, NativeThread.current().path(name))
                : null;
    }

    @Override
    public @Nullable User userById(int uid) {
        return lookUp(Libc.GETPWUID_R, uid);
    }

    private static @Nullable User lookUp(Libc function, long key) {
        long entry = NativeThread.current().buffer();
        long found = entry + PASSWD_BYTES;
        long strings = found + Long.BYTES;
        long error = function.call(key, entry, strings, NativeThread.BUFFER_BYTES - (strings - entry), found, 0);
        if (error != 0 || Memory.struct(found, Long.BYTES).getLong() == 0) {
            return null;
        }
        ByteBuffer user = Memory.struct(entry, PASSWD_BYTES);
        return new User(
                Memory.string(user.getLong(0)),
                user.getInt(PASSWD_UID),
                Memory.string(user.getLong(PASSWD_HOME)),
                Memory.string(user.getLong(PASSWD_SHELL)));
    }

    @Override
    public List<String> userNames() {
        return names(Libc.SETPWENT, Libc.GETPWENT, Libc.ENDPWENT);
    }

    @Override
    public List<String> groupNames() {
        return names(Libc.SETGRENT, Libc.GETGRENT, Libc.ENDGRENT);
    }

    /** The position in these databases is one for the whole JVM, hence the lock. */
    private static synchronized List<String> names(Libc rewind, Libc next, Libc close) {
        List<String> names = new ArrayList<>();
        rewind.call();
        for (long entry = next.call(); entry != 0; entry = next.call()) {
            names.add(Memory.string(Memory.struct(entry, Long.BYTES).getLong()));
        }
        close.call();
        return names;
    }

    @Override
    public CpuTimes ownTimes() {
        long address = NativeThread.current().buffer();
        Libc.GETRUSAGE.call(Linux.RUSAGE_THREAD, address);
        return decodeUsage(address);
    }

    static CpuTimes decodeUsage(long address) {
        ByteBuffer usage = Memory.struct(address, TIMES_BYTES);
        return new CpuTimes(
                usage.getLong() * MICROS_PER_SECOND + usage.getLong(),
                usage.getLong() * MICROS_PER_SECOND + usage.getLong());
    }

    @Override
    public int columnsOf(int codePoint) {
        long unicode = NativeLocales.unicode();
        return unicode == 0 ? SystemInfo.super.columnsOf(codePoint) : Libc.WCWIDTH.callIn(unicode, codePoint, 0, 0, 0);
    }
}
