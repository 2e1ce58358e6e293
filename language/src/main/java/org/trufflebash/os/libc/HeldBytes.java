package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Text;

/** The output that one {@link WriteBehind} in the JVM holds back, until any system call or for a few milliseconds. */
final class HeldBytes {
    static final HeldBytes INSTANCE = new HeldBytes();

    /** What a pipe takes in one piece. */
    static final int CAPACITY = 4096;

    private static final long LONGEST_HOLD_NANOS = 5_000_000;
    private static final int VECTOR_BYTES = 2 * Long.BYTES;
    private static final int RWF_NOWAIT = 8;

    private final Object lock = new Object();
    private final StringBuilder held = new StringBuilder();

    private volatile @Nullable WriteBehind holder;
    /** The thread that flushes has the arguments of its own call in its {@link NativeThread#buffer}. */
    private @Nullable ByteBuffer memory;

    private @Nullable Thread timer;
    private int room;
    private int writes;

    private HeldBytes() {}

    /** Has up to so many bytes of a file held from now on. */
    void open(WriteBehind file, int bytes) {
        synchronized (lock) {
            flush();
            timer = timer != null ? timer : startThread(this::keepTime);
            if (timer != null) {
                room = bytes;
                holder = file;
                lock.notifyAll();
            }
        }
    }

    /** Returns false if the text has to be written at once. */
    boolean add(WriteBehind file, String text) {
        if (!file.equals(holder)) {
            return false;
        }
        synchronized (lock) {
            boolean fits = file.equals(holder) && text.length() <= room - held.length();
            if (fits) {
                held.append(text);
                writes++;
            }
            return fits;
        }
    }

    void flush() {
        if (holder != null) {
            deliver();
        }
    }

    /** Other threads wait here until the bytes are out, as {@link #holder} stays set for so long. */
    private void deliver() {
        synchronized (lock) {
            WriteBehind file = holder;
            if (file != null) {
                file.deliver(held.toString(), writes);
                held.setLength(0);
                writes = 0;
                holder = null;
            }
        }
    }

    /** Makes one call of {@code write}, which to a pipe fails rather than waits. */
    long writeNow(int fd, String text, boolean pipe) {
        synchronized (lock) {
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

    private void keepTime() {
        try {
            while (true) {
                synchronized (lock) {
                    while (holder == null) {
                        lock.wait();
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
