package org.trufflebash.os.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.text.Text;

/**
 * A pipe between pieces of shell code, which turns into a kernel pipe when an external command needs either end.
 * Writers fill one buffer while readers drain another, so the two sides meet once a batch and not once a line.
 */
final class MemoryPipe {
    private static final int CAPACITY = 65_536;

    /** Writes up to this size are never split, as POSIX promises. */
    private static final int ATOMIC_WRITE = 4096;

    /** A batch of this many writes shows a stream, not a dialogue, so a reader can nap instead of being woken. */
    private static final int STREAMING_WRITES = 4;

    private static final int HEAD_START_WRITES = 32;
    private static final long NAP_NANOS = 500_000;

    private static final Blocker[] NOBODY = {};

    /** Guarded by itself, which is locked before the pipe. */
    private final ReadBuffer batch;

    private final List<Blocker> waiting = new ArrayList<>(0);
    private byte[] incoming = new byte[0];
    private int length;
    private int writes;
    private int smallBatches = 1;
    private boolean streaming;
    private boolean wakeOnWrite;
    private boolean readerOpen = true;
    private boolean writerOpen = true;
    private volatile @Nullable Pipe real;

    MemoryPipe(String content) {
        batch = new ReadBuffer(Text.toBytes(content));
    }

    Pipe ends() {
        return new Pipe(new ReadEnd(), new WriteEnd());
    }

    private void wakeAll() {
        wake(takeWaiting());
    }

    /** Returns who waits. Waking them is a system call, after which they would find the pipe still locked. */
    private Blocker[] takeWaiting() {
        wakeOnWrite = false;
        if (waiting.isEmpty()) {
            return NOBODY;
        }
        Blocker[] taken = waiting.toArray(NOBODY);
        waiting.clear();
        return taken;
    }

    private static void wake(Blocker[] blockers) {
        for (Blocker blocker : blockers) {
            blocker.wake();
        }
    }

    private void enlist(Blocker blocker) {
        if (!waiting.contains(blocker)) {
            waiting.add(blocker);
        }
    }

    /** Takes over what the writers have gathered, and tells whether there was any. */
    private synchronized boolean fetch() {
        if (length == 0) {
            return false;
        }
        incoming = batch.refill(incoming, length);
        smallBatches = writes >= STREAMING_WRITES ? 1 : smallBatches + 1;
        // A woken reader can take the writer's processor, which makes a stream look like a dialogue.
        // So the reader also naps after 1, 3, 7, ... small batches, to see whether the next is larger.
        streaming = Integer.bitCount(smallBatches) == 1;
        length = 0;
        writes = 0;
        wakeAll();
        return true;
    }

    /** Returns null when the pipe is worth another look, and otherwise why the read ends. */
    private @Nullable ReadResult awaitInput(Blocker blocker, long deadline) {
        long until = deadline;
        synchronized (this) {
            if (length > 0 || real != null) {
                return null;
            }
            if (!writerOpen) {
                return ReadResult.END_OF_FILE;
            }
            if (Deadline.hasPassed(deadline)) {
                return ReadResult.TIMEOUT;
            }
            enlist(blocker);
            if (streaming) {
                streaming = false;
                until = Deadline.after(Math.min(NAP_NANOS, Deadline.remaining(deadline)));
            } else {
                wakeOnWrite = true;
            }
        }
        return blocker.park(until) ? null : ReadResult.INTERRUPTED;
    }

    /** Stores what fits and returns the offset reached. If that is not the end, the blocker will be woken. */
    private int offer(Blocker blocker, String text, int offset) {
        int reached;
        Blocker[] readers;
        synchronized (this) {
            if (real != null) {
                blocker.wake();
                return offset;
            }
            reached = offset + store(blocker, text, offset);
            boolean full = reached < text.length();
            readers = wakeOnWrite || full ? takeWaiting() : NOBODY;
            if (full) {
                enlist(blocker);
            }
        }
        wake(readers);
        return reached;
    }

    /** Returns how much of the text after the offset has found room. */
    @SuppressWarnings("deprecation") // This getBytes copies the low byte of each char, which is what shell text needs.
    private int store(Blocker blocker, String text, int offset) {
        int wanted = text.length() - offset;
        int room = CAPACITY - length;
        // In `echo a | true` bash's writer gets a head start from the cost of fork, and scripts rely on it.
        if (!readerOpen && (blocker.hasWaited() || wanted > room || writes > HEAD_START_WRITES)) {
            throw new OsException(Errno.EPIPE);
        }
        int count = wanted > room && wanted <= ATOMIC_WRITE ? 0 : Math.min(wanted, room);
        if (length + count > incoming.length) {
            incoming = Arrays.copyOf(incoming, Math.min(CAPACITY, 2 * (length + count)));
        }
        text.getBytes(offset, offset + count, incoming, length);
        length += count;
        writes++;
        return count;
    }

    private Pipe materialize(KernelPipes pipes) {
        synchronized (batch) {
            synchronized (this) {
                Pipe pipe = real;
                return pipe != null ? pipe : moveToKernel(pipes);
            }
        }
    }

    private Pipe moveToKernel(KernelPipes pipes) {
        StringBuilder unread = new StringBuilder();
        batch.take(-1, Integer.MAX_VALUE, unread);
        String content = unread.append(Text.fromBytes(incoming, 0, length)).toString();
        length = 0;
        // The text stays readable here if the kernel has no descriptors left.
        batch.refill(Text.toBytes(content), content.length());
        Pipe pipe = pipes.realPipe(readerOpen ? content : "", writerOpen);
        batch.clear();
        if (!readerOpen) {
            pipe.reader().release();
        }
        if (!writerOpen) {
            pipe.writer().release();
        }
        real = pipe;
        wakeAll();
        return pipe;
    }

    private final class ReadEnd extends OpenFile {
        /** The same as {@code batch}, without touching the pipe's fields, which the writer keeps changing. */
        private final ReadBuffer lines = batch;

        @Override
        public @Nullable String takeLine(char unwanted) {
            synchronized (lines) {
                return lines.takeLine(unwanted);
            }
        }

        @Override
        public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
            int start = into.length();
            while (true) {
                Pipe pipe = real;
                if (pipe != null) {
                    return pipe.reader().read(blocker, delimiter, limit - (into.length() - start), deadline, into);
                }
                synchronized (batch) {
                    do {
                        if (batch.take(delimiter, limit - (into.length() - start), into)) {
                            return ReadResult.DELIMITER;
                        }
                        if (into.length() - start == limit) {
                            return ReadResult.LIMIT;
                        }
                    } while (fetch());
                }
                ReadResult result = awaitInput(blocker, deadline);
                if (result != null) {
                    return result;
                }
            }
        }

        @Override
        public boolean isReady() {
            synchronized (batch) {
                synchronized (MemoryPipe.this) {
                    Pipe pipe = real;
                    return pipe != null ? pipe.reader().isReady() : batch.remaining() + length > 0 || !writerOpen;
                }
            }
        }

        @Override
        public boolean isInMemory() {
            synchronized (MemoryPipe.this) {
                return real == null && !writerOpen;
            }
        }

        @Override
        public boolean isReadOnly() {
            return true;
        }

        @Override
        public FileStatus status() {
            return FileStatus.synthetic(FileStatus.FIFO, MemoryPipe.this);
        }

        @Override
        public int export(KernelPipes pipes) {
            return materialize(pipes).reader().export(pipes);
        }

        @Override
        public int descriptor(KernelPipes pipes) {
            Pipe pipe = real;
            return pipe == null ? -1 : pipe.reader().descriptor(pipes);
        }

        @Override
        public OpenFile reopen(OpenMode mode, Blocker blocker, KernelPipes pipes) {
            return mode.writes()
                    ? materialize(pipes).reader().reopen(mode, blocker, pipes)
                    : super.reopen(mode, blocker, pipes);
        }

        @Override
        protected void free() {
            synchronized (MemoryPipe.this) {
                readerOpen = false;
                Pipe pipe = real;
                if (pipe != null) {
                    pipe.reader().release();
                }
                wakeAll();
            }
        }
    }

    private final class WriteEnd extends OpenFile {
        @Override
        public int write(Blocker blocker, String text, int offset) {
            int reached = offset;
            do {
                Pipe pipe = real;
                if (pipe != null) {
                    return pipe.writer().write(blocker, text, reached);
                }
                reached = offer(blocker, text, reached);
            } while (reached < text.length() && blocker.park(Deadline.NEVER));
            return reached;
        }

        @Override
        public boolean hasLostReader() {
            synchronized (MemoryPipe.this) {
                return !readerOpen;
            }
        }

        @Override
        public FileStatus status() {
            return FileStatus.synthetic(FileStatus.FIFO, MemoryPipe.this);
        }

        @Override
        public int export(KernelPipes pipes) {
            return materialize(pipes).writer().export(pipes);
        }

        @Override
        public int descriptor(KernelPipes pipes) {
            Pipe pipe = real;
            return pipe == null ? -1 : pipe.writer().descriptor(pipes);
        }

        @Override
        public OpenFile reopen(OpenMode mode, Blocker blocker, KernelPipes pipes) {
            return mode.reads()
                    ? materialize(pipes).writer().reopen(mode, blocker, pipes)
                    : super.reopen(mode, blocker, pipes);
        }

        @Override
        protected void free() {
            Blocker[] readers;
            synchronized (MemoryPipe.this) {
                writerOpen = false;
                Pipe pipe = real;
                if (pipe != null) {
                    pipe.writer().release();
                }
                readers = takeWaiting();
            }
            wake(readers);
        }
    }
}
