package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import java.util.function.LongSupplier;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** A thread's scratch memory for native calls, and the means to interrupt such a call from another thread. */
public final class NativeThread implements Runnable {
    /** The size of {@link #buffer}. */
    public static final int BUFFER_BYTES = 65_536;

    static final int STATE_BYTES = 16;
    private static final int PATH_MAX = 4096;

    /** The real-time signal with which the JDK itself interrupts its blocked channels, by a handler that is empty. */
    private static final int WAKE_UP_SIGNAL = 62;

    private static final int SIGACTION_BYTES = 152;
    private static final int SIG_IGN = 1;
    private static final ThreadLocal<NativeThread> CURRENT = new ThreadLocal<>();

    private final ByteBuffer memory = ByteBuffer.allocateDirect(STATE_BYTES + PATH_MAX + BUFFER_BYTES);
    private final long address = Bridge.INSTANCE.addressOf(memory);
    private volatile long id;

    private NativeThread() {}

    public static NativeThread current() {
        NativeThread thread = CURRENT.get();
        if (thread == null) {
            thread = new NativeThread();
            CURRENT.set(thread);
        }
        return thread;
    }

    long callState() {
        return address;
    }

    /** Returns the address of memory that this thread may use until its next call into this package. */
    public long buffer() {
        return address + STATE_BYTES + PATH_MAX;
    }

    static boolean fitsPath(String path) {
        return path.length() < PATH_MAX;
    }

    /** Returns the address of a copy of the path, which does not overlap {@link #buffer}. */
    long path(String path) {
        if (!fitsPath(path)) {
            throw new OsException(Errno.ENAMETOOLONG);
        }
        return Memory.writeString(address + STATE_BYTES, path);
    }

    /** Makes a call that may block, and returns {@link Blocker#INTERRUPTED} if a shell signal came. */
    long block(Blocker blocker, LongSupplier call) {
        if (id == 0 || Thread.currentThread().isVirtual()) {
            id = Libc.GETTID.call();
        }
        return blocker.call(call, this);
    }

    /** Makes this thread's system call fail with EINTR. */
    @Override
    public void run() {
        long action = Memory.write(current().address + STATE_BYTES, Memory.newStruct(SIGACTION_BYTES));
        Libc.SIGACTION.call(WAKE_UP_SIGNAL, 0, action);
        if (Long.compareUnsigned(Memory.struct(action, Long.BYTES).getLong(), SIG_IGN) <= 0) {
            // The JDK installs its handler lazily. Until then any function without effects will do.
            ByteBuffer harmless = Memory.newStruct(SIGACTION_BYTES).putLong(Libc.GETPID.function());
            Libc.SIGACTION.call(WAKE_UP_SIGNAL, Memory.write(action, harmless), 0);
        }
        Libc.TGKILL.call(Libc.GETPID.call(), id, WAKE_UP_SIGNAL);
    }
}
