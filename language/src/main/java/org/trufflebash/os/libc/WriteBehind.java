package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a burst of small writes to a regular file. What is held goes out before the JVM's next system call, or after a
 * few milliseconds, so no other process can tell. Only the rest of a block that the file already has is held, so a full
 * disk or quota fails the same write as in bash.
 */
final class WriteBehind {
    private static final int LARGEST_BLOCK = 4096;
    private static final int BURST_WRITES = 32;
    private static final long LONGEST_GAP_NANOS = 100_000;
    private static final long LONGEST_HOLD_NANOS = 5_000_000;

    /** The one file in the JVM that may have bytes held. */
    private static volatile @Nullable WriteBehind holder;

    private final NativeFile file;
    private final int fd;

    // A race on these three only starts a burst a little earlier or later.
    private long lastWrite;
    private int quickWrites;
    private boolean blockEnded;

    private long blockSize = -1;
    private long failure;

    WriteBehind(NativeFile file, int fd) {
        this.file = file;
        this.fd = fd;
    }

    /** Writes what is held, for whichever file. */
    static void flush() {
        if (holder != null) {
            Held.INSTANCE.flush();
        }
    }

    /** Takes the text if it continues a burst. Otherwise the caller writes it, and then calls {@link #noteWrite}. */
    boolean hold(String text) {
        if (failure < 0) {
            long result = failure;
            failure = 0;
            Libc.check(result);
        }
        return equals(holder) && Held.INSTANCE.add(this, text);
    }

    void noteWrite() {
        long now = System.nanoTime();
        quickWrites = now - lastWrite < LONGEST_GAP_NANOS ? quickWrites + 1 : 0;
        lastWrite = now;
        if (blockEnded || quickWrites >= BURST_WRITES) {
            blockEnded = false;
            quickWrites = 0;
            beginBurst();
        }
    }

    private void beginBurst() {
        if (blockSize < 0) {
            blockSize = Math.min(FileSystems.localBlockSize(fd), LARGEST_BLOCK);
        }
        long offset = blockSize > 0 ? file.writeOffset() : -1;
        if (offset > 0) {
            Held.INSTANCE.open(this, Math.floorMod(-offset, (int) blockSize));
        }
    }

    /** The bytes, and the thread that sees to it that none stays for long. */
    private static final class Held implements Runnable {
        static final Held INSTANCE = new Held();

        private final byte[] bytes = new byte[LARGEST_BLOCK];
        /** The thread that flushes has the arguments of its own call in its {@link NativeThread#buffer}. */
        private final ByteBuffer memory = ByteBuffer.allocateDirect(LARGEST_BLOCK);

        private @Nullable Thread timer;
        private int length;
        private int room;

        synchronized void open(WriteBehind burst, int roomInBlock) {
            flush();
            if (timer != null || startTimer()) {
                room = roomInBlock;
                holder = burst;
                notifyAll();
            }
        }

        private boolean startTimer() {
            try {
                timer = Thread.ofPlatform().daemon().name("bash-writer").start(this);
                return true;
            } catch (OutOfMemoryError noThreads) {
                return false;
            }
        }

        @SuppressWarnings("deprecation") // This copies the low byte of each char, which is all that shell text has.
        synchronized boolean add(WriteBehind burst, String text) {
            if (!burst.equals(holder)) {
                return false;
            } else if (text.length() > room - length) {
                burst.blockEnded = length > 0;
                return false;
            }
            text.getBytes(0, text.length(), bytes, length);
            length += text.length();
            return true;
        }

        /** Other threads wait here until the bytes are in the file, as {@link #holder} stays set for so long. */
        synchronized void flush() {
            WriteBehind burst = holder;
            long address = Bridge.INSTANCE.addressOf(memory.put(0, bytes, 0, length));
            for (int done = 0; burst != null && done < length; ) {
                long count = Libc.WRITE.callAtOnce(burst.fd, address + done, length - done, 0, 0, 0);
                burst.failure = Math.min(count, 0);
                done = count > 0 ? done + (int) count : length;
            }
            length = 0;
            holder = null;
        }

        @Override
        public void run() {
            try {
                while (true) {
                    awaitBurst();
                    LockSupport.parkNanos(LONGEST_HOLD_NANOS);
                    flush();
                }
            } catch (InterruptedException e) {
                throw new IllegalStateException("nothing interrupts the writer", e);
            }
        }

        private synchronized void awaitBurst() throws InterruptedException {
            while (holder == null) {
                wait();
            }
        }
    }
}
