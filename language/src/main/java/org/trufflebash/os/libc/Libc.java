package org.trufflebash.os.libc;

import java.util.Locale;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** The functions of the C library that we call. A call that fails with -1 returns minus {@code errno}. */
public enum Libc {
    CLOSE,
    CONNECT,
    DUP3,
    ENDGRENT,
    ENDPWENT,
    FACCESSAT,

    FCHMOD,
    FCNTL,
    FREEADDRINFO,
    FSTATFS,

    GAI_STRERROR(true),
    GETADDRINFO,
    GETDENTS64,
    GETEGID,
    GETEUID,
    GETGID,
    GETGRENT(true),
    GETGROUPS,
    GETHOSTNAME,
    GETPGID,
    GETPID,
    GETPPID,
    GETPWENT(true),
    GETPWNAM_R,
    GETPWUID_R,
    GETRLIMIT,
    GETRUSAGE,
    GETTID,
    GETUID,
    GETXATTR,
    IOCTL,
    KILL,
    LSEEK(true),
    MBRTOWC,
    MEMFD_CREATE,
    NEWLOCALE(true),
    NL_LANGINFO_L(true),
    OPENAT,
    PIPE2,
    POLL,
    POSIX_SPAWN,
    POSIX_SPAWN_FILE_ACTIONS_ADDCLOSE,
    POSIX_SPAWN_FILE_ACTIONS_ADDCLOSEFROM_NP,
    POSIX_SPAWN_FILE_ACTIONS_ADDDUP2,
    POSIX_SPAWN_FILE_ACTIONS_ADDFCHDIR_NP,
    POSIX_SPAWN_FILE_ACTIONS_DESTROY,
    POSIX_SPAWN_FILE_ACTIONS_INIT,
    POSIX_SPAWNATTR_INIT,
    POSIX_SPAWNATTR_SETFLAGS,
    POSIX_SPAWNATTR_SETPGROUP,
    POSIX_SPAWNATTR_SETSIGDEFAULT,
    POSIX_SPAWNATTR_SETSIGMASK,
    PRLIMIT,
    PWRITEV2,
    READ,
    READLINKAT,
    REALPATH(true),
    RECVMSG,
    RENAMEAT,
    SEND,
    SENDMSG,
    SETENV,
    SETGRENT,
    SETPWENT,
    SETRESGID,
    SETRESUID,
    SETSOCKOPT,
    SHUTDOWN,
    SIGACTION,
    SOCKET,
    SOCKETPAIR,
    STATX,
    STRCOLL_L,
    STRFTIME_L,
    STRXFRM_L,
    TEE,
    TGKILL,
    TOWUPPER_L,
    UMASK,
    UNLINKAT,
    UNSHARE,
    USELOCALE(true),
    WAIT4,
    WCRTOMB,
    WCWIDTH,
    WRITE;

    /** Whether the result has 64 bits. Byte counts are taken as {@code int}, as no transfer is larger. */
    private final boolean wide;

    @SuppressWarnings("ImmutableEnumChecker") // A cache of the function's address, which never changes.
    private long function;

    Libc() {
        this(false);
    }

    Libc(boolean wide) {
        this.wide = wide;
    }

    /** Returns the result of a call, or throws the error that it stands for. */
    public static int check(long result) {
        if (result < 0) {
            throw new OsException(Errno.of((int) -result));
        }
        return (int) result;
    }

    long function() {
        if (function == 0) {
            long found = Bridge.INSTANCE.find(name().toLowerCase(Locale.ROOT));
            if (found == 0) {
                throw new OsException(Errno.ENOSYS);
            }
            function = found;
        }
        return function;
    }

    public long call() {
        return call(0, 0, 0, 0, 0, 0);
    }

    public long call(long a) {
        return call(a, 0, 0, 0, 0, 0);
    }

    public long call(long a, long b) {
        return call(a, b, 0, 0, 0, 0);
    }

    public long call(long a, long b, long c) {
        return call(a, b, c, 0, 0, 0);
    }

    public long call(long a, long b, long c, long d) {
        return call(a, b, c, d, 0, 0);
    }

    public long call(long a, long b, long c, long d, long e, long f) {
        HeldBytes.INSTANCE.flush();
        return callAtOnce(a, b, c, d, e, f);
    }

    /** Makes a call without writing first what is in {@link HeldBytes}. */
    long callAtOnce(long a, long b, long c, long d, long e, long f) {
        return Bridge.INSTANCE.call(function(), wide ? Bridge.CHECKED | Bridge.WIDE : Bridge.CHECKED, a, b, c, d, e, f);
    }

    /** Calls a function that has no variant for a given locale, with that as the thread's locale. */
    int callIn(long locale, long a, long b, long c, long d) {
        long previous = Bridge.INSTANCE.call(USELOCALE.function(), Bridge.WIDE, locale, 0, 0, 0, 0, 0);
        try {
            return callUnchecked(a, b, c, d);
        } finally {
            USELOCALE.call(previous);
        }
    }

    /** Calls a function for which -1 is an ordinary result. */
    int callUnchecked(long a, long b, long c, long d) {
        return (int) Bridge.INSTANCE.call(function(), 0, a, b, c, d, 0, 0);
    }
}
