package org.trufflebash.interop;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.KernelPipes;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.process.Capture;
import org.trufflebash.os.process.DescriptorTable;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;

/**
 * The output of a host function in a pipeline. The function has the host's only thread, so it must not wait for a reader
 * that may need that thread too. What it writes is queued, and a helper thread passes it on.
 */
final class Spool {
    private static final int USUAL_BYTES = 1 << 16;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    private final VirtualProcess process;
    private final BooleanSupplier crowded;
    private final int mark;
    private final Deque<Chunk> chunks = new ArrayDeque<>();
    private long bytes;
    private @Nullable OsException failure;

    private record Chunk(OpenFile file, String text) {}

    /** Takes the place of the process's output and errors. {@code crowded} tells whether others want the thread. */
    Spool(VirtualProcess process, BooleanSupplier crowded) {
        this.process = process;
        this.crowded = crowded;
        DescriptorTable descriptors = process.descriptors();
        mark = descriptors.mark();
        for (int fd = Shell.STDOUT; fd <= Shell.STDERR; fd++) {
            OpenFile file = descriptors.find(fd);
            if (file != null && !(file instanceof Capture)) {
                file.retain();
                descriptors.save(fd);
                descriptors.put(fd, new Inlet(file));
            }
        }
    }

    /** Puts the descriptors back. */
    void close() {
        process.descriptors().restore(mark);
    }

    /** Waits until all has been passed on. */
    void drain() {
        process.awaitDeferringTraps(() -> queued() == 0);
    }

    private synchronized long queued() {
        return bytes;
    }

    private synchronized void add(Chunk chunk) {
        if (failure != null) {
            throw failure;
        } else if (bytes == 0) {
            process.system().threads().startHelper(this::passOn);
        }
        chunk.file.retain();
        chunks.add(chunk);
        bytes += chunk.text.length();
    }

    private void passOn(Blocker blocker) {
        for (Chunk chunk = next(null); chunk != null; chunk = next(chunk)) {
            try {
                if (chunk.file.write(blocker, chunk.text, 0) < chunk.text.length()) {
                    throw new OsException(Errno.EPIPE);
                }
            } catch (OsException e) {
                fail(e);
            } finally {
                chunk.file.release();
            }
        }
        process.wake();
    }

    private synchronized void fail(OsException cause) {
        failure = cause;
    }

    private synchronized @Nullable Chunk next(@Nullable Chunk done) {
        bytes -= done == null ? 0 : done.text.length();
        return chunks.poll();
    }

    private final class Inlet extends OpenFile {
        private final OpenFile file;

        Inlet(OpenFile file) {
            this.file = file;
        }

        @Override
        public int write(Blocker blocker, String text, int offset) {
            while (queued() > USUAL_BYTES && !crowded.getAsBoolean()) {
                if (!blocker.park(Deadline.after(PAUSE_NANOS))) {
                    return offset;
                }
            }
            if (offset < text.length()) {
                add(new Chunk(file, text.substring(offset)));
            }
            return text.length();
        }

        @Override
        public FileStatus status() {
            return file.status();
        }

        /** A program writes by itself. */
        @Override
        public int export(KernelPipes pipes) {
            return file.export(pipes);
        }

        @Override
        protected void free() {
            file.release();
        }
    }
}
