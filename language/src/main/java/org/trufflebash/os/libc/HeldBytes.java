package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Text;

/** The output that one {@link WriteBehind} in the JVM holds back, until any system call or for a few milliseconds. */
final class HeldBytes {
    /** What a pipe takes in one piece. */
    static final int CAPACITY = 4096;

    private static final long LONGEST_HOLD_NANOS = 5_000_000;
    private static final int VECTOR_BYTES = 2 * Long.BYTES;
    private static final int RWF_NOWAIT = 8;

    private static final Object LOCK = new Object();
    private static final StringBuilder TEXT = new StringBuilder();

    private static volatile @Nullable WriteBehind holder;
    /** The thread that flushes has the arguments of its own call in its {@link NativeThread#buffer}. */
    private static @Nullable ByteBuffer memory;

    private static @Nullable Thread timer;
    private static int room;
    private static int writes;

    private HeldBytes() {}

    /** Has up to so many bytes of a file held from now on. */
    static void open(WriteBehind file, int bytes) {
        synchronized (LOCK) {
            flush();
            timer = timer != null ? timer : startThread(HeldBytes::keepTime);
            if (timer != null) {
                room = bytes;
                holder = file;
                LOCK.notifyAll();
            }
        }
    }

    /** Returns false if the text has to be written at once. */
    static boolean add(WriteBehind file, String text) {
        if (!file.equals(holder)) {
            return false;
        }
        synchronized (LOCK) {
            boolean fits = file.equals(holder) && text.length() <= room - TEXT.length();
            if (fits) {
                TEXT.append(text);
                writes++;
            }
            return fits;
        }
    }

    static void flush() {
        if (holder != null) {
            deliver();
        }
    }

    /** Other threads wait here until the bytes are out, as {@link #holder} stays set for so long. */
    private static void deliver() {
        synchronized (LOCK) {
            WriteBehind file = holder;
            if (file != null) {
                file.deliver(TEXT.toString(), writes);
                TEXT.setLength(0);
                writes = 0;
                holder = null;
            }
        }
    }

    /** Makes one call of {@code write}, which to a pipe fails rather than waits. */
    static long writeNow(int fd, String text, boolean pipe) {
        synchronized (LOCK) {
            memory = memory != null
                    ? memory
                    : ByteBuffer.allocateDirect(VECTOR_BYTES + CAPACITY).order(ByteOrder.nativeOrder());
            long vector = Bridge.INSTANCE.addressOf(memory);
            memory.putLong(0, vector + VECTOR_BYTES)
                    .putLong(Long.BYTES, text.length())
                    .put(VECTOR_BYTES, Text.toBytes(text));
            return pipe
                    ? Libc.PWRITEV2.callAtOnce(fd, vector, 1, -1, RWF_NOWAIT, 0)
                    : Libc.WRITE.callAtOnce(fd, vector + VECTOR_BYTES, text.length(), 0, 0, 0);
        }
    }

    /** Returns null if there are no threads left. */
    static @Nullable Thread startThread(Runnable task) {
        try {
            return Thread.ofPlatform().daemon().name("bash-writer").start(task);
        } catch (OutOfMemoryError noThreads) {
            return null;
        }
    }

    private static void keepTime() {
        try {
            while (true) {
                synchronized (LOCK) {
                    while (holder == null) {
                        LOCK.wait();
                    }
                }
                LockSupport.parkNanos(LONGEST_HOLD_NANOS);
                flush();
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException("nothing interrupts the writer", e);
        }
    }
}
