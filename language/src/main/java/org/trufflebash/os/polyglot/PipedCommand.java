package org.trufflebash.os.polyglot;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.Threads;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.file.NullFile;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.text.Text;

/** An external command that the host has started, with helper threads that copy its three streams. */
final class PipedCommand {
    private static final int CHUNK_BYTES = 8192;
    private static final long POLL_NANOS = 200_000;

    /**
     * Input that is copied to a command is lost to the shell, read or not. So input that the shell still holds waits
     * this long, and {@code while read f; do rm "$f"; done} keeps its lines.
     */
    private static final long SHARED_INPUT_DELAY_NANOS = 100_000_000;

    /** How long silent output may stay open after the command has ended, before it counts as a daemon's. */
    private static final long LINGER_NANOS = 50_000_000;

    private final Process process;
    private final Threads threads;
    private final Blocker watcher = new Blocker(false);
    private final AtomicInteger openOutputs = new AtomicInteger();
    private final AtomicInteger busyOutputs = new AtomicInteger();
    private final AtomicInteger chunks = new AtomicInteger();
    private volatile @Nullable Blocker feeder;
    private volatile boolean ended;
    private volatile int killedBy;

    PipedCommand(Process process, Threads threads) {
        this.process = process;
        this.threads = threads;
    }

    void connectInput(@Nullable OpenFile input) {
        if (input == null || input instanceof NullFile) {
            PolyglotBackend.closeQuietly(process.getOutputStream());
            return;
        }
        input.retain();
        threads.startHelper(blocker -> {
            feeder = blocker;
            try (OutputStream sink = process.getOutputStream()) {
                feed(blocker, input, sink);
            } catch (IOException | OsException e) {
                // The command has closed its input, or there is none to read.
            } finally {
                input.release();
            }
        });
    }

    private void feed(Blocker blocker, OpenFile input, OutputStream sink) throws IOException {
        long due = Deadline.after(SHARED_INPUT_DELAY_NANOS);
        while (!ended && input.isShared() && !Deadline.hasPassed(due)) {
            blocker.park(Deadline.after(POLL_NANOS));
        }
        while (!ended) {
            StringBuilder chunk = new StringBuilder();
            if (input.read(blocker, -1, 1, Deadline.NEVER, chunk) != ReadResult.LIMIT) {
                return;
            }
            input.read(blocker, -1, CHUNK_BYTES, Deadline.after(0), chunk);
            sink.write(Text.toBytes(chunk.toString()));
            sink.flush();
        }
    }

    void connectOutput(InputStream source, @Nullable OpenFile output) {
        if (output == null) {
            PolyglotBackend.closeQuietly(source);
            return;
        }
        output.retain();
        openOutputs.incrementAndGet();
        threads.startHelper(blocker -> {
            try (source) {
                drain(blocker, source, output);
            } catch (IOException | OsException e) {
                // Closing the stream passes a broken pipe on to the command.
            } finally {
                output.release();
                openOutputs.decrementAndGet();
                watcher.wake();
            }
        });
    }

    private void drain(Blocker blocker, InputStream source, OpenFile output) throws IOException {
        byte[] chunk = new byte[CHUNK_BYTES];
        for (int count = source.read(chunk); count >= 0; count = source.read(chunk)) {
            busyOutputs.incrementAndGet();
            try {
                if (output.write(blocker, Text.fromBytes(chunk, 0, count), 0) < count) {
                    return;
                }
            } finally {
                chunks.incrementAndGet();
                busyOutputs.decrementAndGet();
            }
        }
    }

    /** Waits for the command to end and for its output to arrive. */
    WaitStatus await() {
        int code;
        try {
            code = process.waitFor();
        } catch (InterruptedException contextClosed) {
            return WaitStatus.killed(Signal.KILL);
        }
        ended = true;
        Blocker input = feeder;
        if (input != null) {
            input.interrupt();
        }
        int seen = -1;
        while (openOutputs.get() > 0 && (busyOutputs.get() > 0 || chunks.get() != seen)) {
            seen = chunks.get();
            long until = Deadline.after(LINGER_NANOS);
            while (openOutputs.get() > 0 && !Deadline.hasPassed(until)) {
                watcher.park(until);
            }
        }
        // Java shows a death by signal as 128 plus its number.
        return killedBy != 0 && code > WaitStatus.SIGNALLED ? WaitStatus.killed(killedBy) : WaitStatus.exited(code);
    }

    /** Java can only ask a process to end or force it to, so every signal that would end it becomes one of those. */
    void signal(int signal) {
        if (Signal.stops(signal)) {
            throw new OsException(Errno.EPERM);
        }
        if (signal != 0 && Signal.terminates(signal)) {
            killedBy = signal;
            if (signal == Signal.KILL) {
                process.destroyForcibly();
            } else {
                process.destroy();
            }
        }
    }

    void kill() {
        try {
            process.destroyForcibly().waitFor(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
