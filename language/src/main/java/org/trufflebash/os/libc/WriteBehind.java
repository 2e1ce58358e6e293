package org.trufflebash.os.libc;

import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;

/**
 * Gathers a burst of small writes to a regular file or a pipe. They stay in {@link HeldBytes} until the JVM's next system
 * call, so no other process can tell. Of a file, only the rest of a block that it already has is held, so a full disk or
 * quota fails the same write as in bash. Of a pipe, only what it takes in one piece and has room for.
 */
final class WriteBehind {
    private static final int BURST_WRITES = 32;
    private static final long LONGEST_GAP_NANOS = 1_000_000;
    private static final int UNKNOWN = -1;

    private final NativeFile file;
    private final int fd;
    private final boolean pipe;

    // A race on these only starts a burst a little earlier or later.
    private long lastWrite;
    private int quickWrites;
    private boolean paid;
    /** How much can be held at most. */
    private int block = UNKNOWN;

    private volatile long failure;
    /** Writes what found the pipe full. */
    private volatile @Nullable FutureTask<Void> straggler;

    WriteBehind(NativeFile file, int fd, boolean pipe) {
        this.file = file;
        this.fd = fd;
        this.pipe = pipe;
    }

    /** Returns how much of the text has been taken. The caller writes the rest, and then calls {@link #noteWrite}. */
    int take(String text) {
        if (HeldBytes.INSTANCE.add(this, text)) {
            return text.length();
        }
        finish();
        if (failure < 0) {
            long result = failure;
            failure = 0;
            Libc.check(result);
        }
        if (pipe && block == UNKNOWN && quickWrites >= BURST_WRITES / 2 && text.length() <= HeldBytes.CAPACITY) {
            // Named pipes, and any before Linux 6.4, cannot be written without the risk of waiting.
            long count = HeldBytes.INSTANCE.writeNow(fd, text, true);
            block = count > 0 ? HeldBytes.CAPACITY : count == -Linux.EAGAIN ? UNKNOWN : 0;
            return (int) Math.max(count, 0);
        }
        return 0;
    }

    void noteWrite() {
        long now = System.nanoTime();
        quickWrites = now - lastWrite < LONGEST_GAP_NANOS ? quickWrites + 1 : 0;
        lastWrite = now;
        if (block != 0 && (paid || quickWrites >= BURST_WRITES)) {
            paid = false;
            quickWrites = 0;
            int room = !pipe ? roomInBlock() : block > 0 && file.hasRoom() ? block : 0;
            if (room > 0) {
                HeldBytes.INSTANCE.open(this, room);
            }
        }
    }

    /** Returns when all that was held has been written. */
    void finish() {
        HeldBytes.INSTANCE.flush();
        FutureTask<Void> writing = straggler;
        while (writing != null && !writing.isDone()) {
            // This does nothing unless the task found no thread.
            writing.run();
            LockSupport.parkNanos(LONGEST_GAP_NANOS);
        }
    }

    /** Writes what was held. Any thread may be doing so for another shell, and must not wait. */
    void deliver(String text, int writes) {
        paid = writes > 1;
        long count = 0;
        for (int done = 0; done < text.length() && count >= 0; done += (int) count) {
            count = HeldBytes.INSTANCE.writeNow(fd, text.substring(done), pipe);
        }
        if (count == -Linux.EAGAIN) {
            // Another writer has filled the pipe since this one looked.
            block = 0;
            FutureTask<Void> task = new FutureTask<>(() -> file.writeDirectly(new Blocker(false), text, 0), null);
            straggler = task;
            HeldBytes.startThread(task);
        } else if (count < 0) {
            failure = count;
        }
    }

    private int roomInBlock() {
        if (block == UNKNOWN) {
            block = (int) Math.min(FileSystems.localBlockSize(fd), HeldBytes.CAPACITY);
        }
        long offset = block > 0 ? file.writeOffset() : 0;
        return offset > 0 ? Math.floorMod(-offset, block) : 0;
    }
}
