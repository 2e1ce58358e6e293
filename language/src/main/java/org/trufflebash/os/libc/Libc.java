package org.trufflebash.os.libc;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/**
 * The functions of the C library that we call. All go through one downcall handle, because making a handle costs
 * milliseconds of start-up: Linux passes integers and pointers alike in registers, and ignores those it does not need.
 * A call that fails with -1 returns minus {@code errno}.
 */
public enum Libc {
    CLOSE,
    CONNECT,
    ENDGRENT,
    ENDPWENT,
    FACCESSAT,

    FCHMOD,
    FCNTL,
    FREEADDRINFO,
    FREELOCALE,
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
    IOCTL,
    KILL,
    LSEEK(true),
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
    READ,
    READLINKAT,
    RECVMSG,
    RENAMEAT,
    SENDMSG,
    SETGRENT,
    SETPWENT,
    SIGACTION,
    SOCKET,
    STATX,
    STRCOLL_L,
    TEE,
    TGKILL,
    UMASK,
    UNLINKAT,
    UNSHARE,
    WAIT4,
    WRITE;

    private static final MethodHandle DOWNCALL = downcall();

    /** Whether the result has 64 bits. Byte counts are taken as {@code int}, as no transfer is larger. */
    private final boolean wide;

    @SuppressWarnings("ImmutableEnumChecker") // A cache of the function's address, which never changes.
    private @Nullable MemorySegment function;

    Libc() {
        this(false);
    }

    Libc(boolean wide) {
        this.wide = wide;
    }

    @SuppressWarnings("restricted")
    private static MethodHandle downcall() {
        ValueLayout word = ValueLayout.JAVA_LONG;
        return Linker.nativeLinker()
                .downcallHandle(
                        FunctionDescriptor.of(word, word, word, word, word, word, word),
                        Linker.Option.captureCallState("errno"));
    }

    /** Returns the result of a call, or throws the error that it stands for. */
    public static int check(long result) {
        if (result < 0) {
            throw new OsException(Errno.of((int) -result));
        }
        return (int) result;
    }

    MemorySegment function() {
        MemorySegment address = function;
        if (address == null) {
            address = Linker.nativeLinker()
                    .defaultLookup()
                    .find(name().toLowerCase(Locale.ROOT))
                    .orElse(null);
            if (address == null) {
                throw new OsException(Errno.ENOSYS);
            }
            function = address;
        }
        return address;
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
        NativeThread thread = NativeThread.current();
        long result = invoke(thread, a, b, c, d, e, f);
        return result == -1 ? -thread.errno() : result;
    }

    /** Calls a function for which -1 is an ordinary result. */
    int callUnchecked(long a, long b, long c) {
        return (int) invoke(NativeThread.current(), a, b, c, 0, 0, 0);
    }

    private long invoke(NativeThread thread, long a, long b, long c, long d, long e, long f) {
        try {
            long result = (long) DOWNCALL.invokeExact(function(), thread.callState(), a, b, c, d, e, f);
            return wide ? result : (int) result;
        } catch (RuntimeException | Error failure) {
            throw failure;
        } catch (Throwable impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
