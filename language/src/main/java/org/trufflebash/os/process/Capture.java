package org.trufflebash.os.process;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.KernelPipes;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.Pipe;

/**
 * The write end of a command substitution's pipe. It never fills up, because its reader is the very thread that runs
 * the writer. If an external command needs it, it becomes a kernel pipe that a helper thread drains.
 */
public final class Capture extends OpenFile {
    private final VirtualProcess reader;
    private final @Nullable Capture outer;
    private String first = "";
    private @Nullable StringBuilder gathered;
    private @Nullable OpenFile realWriter;
    private @Nullable OutOfMemoryError overflow;
    private volatile @Nullable Blocker drainer;
    private volatile boolean abandoned;
    private volatile boolean complete;
    private volatile boolean awaited;

    public Capture(VirtualProcess reader) {
        this.reader = reader;
        outer = reader.capture();
        reader.setCapture(this);
    }

    /** Breaks the pipe, because its reader has been killed. */
    void abandon() {
        abandoned = true;
        Blocker blocker = drainer;
        if (blocker != null) {
            blocker.interrupt();
        }
        if (outer != null) {
            outer.abandon();
        }
    }

    /** Waits until the last writer has closed, which may be a job that outlives the substitution. */
    @TruffleBoundary
    public String awaitText() {
        if (!complete) {
            awaited = true;
            reader.awaitDeferringTraps(() -> complete);
        }
        reader.setCapture(outer);
        if (overflow != null) {
            throw overflow;
        }
        return gathered == null ? first : gathered.toString();
    }

    @Override
    public int write(Blocker blocker, String text, int offset) {
        if (abandoned) {
            throw new OsException(Errno.EPIPE);
        }
        Checkpoint.reserve(text.length() - offset);
        OpenFile real;
        synchronized (this) {
            real = realWriter;
            if (real == null) {
                if (gathered == null && first.isEmpty()) {
                    first = text.substring(offset);
                } else {
                    gather().append(text.substring(offset));
                }
                return text.length();
            }
        }
        return real.write(blocker, text, offset);
    }

    private StringBuilder gather() {
        if (gathered == null) {
            gathered = new StringBuilder(first);
        }
        return gathered;
    }

    @Override
    public FileStatus status() {
        return FileStatus.synthetic(FileStatus.FIFO, this);
    }

    @Override
    public synchronized int export(KernelPipes pipes) {
        if (realWriter == null) {
            Pipe pipe = pipes.realPipe("", true);
            StringBuilder text = gather();
            try {
                reader.system().threads().startHelper(blocker -> drain(blocker, pipe.reader(), text));
            } catch (OsException e) {
                pipe.reader().release();
                pipe.writer().release();
                throw e;
            }
            realWriter = pipe.writer();
        }
        return realWriter.export(pipes);
    }

    @Override
    public synchronized int descriptor(KernelPipes pipes) {
        return realWriter == null ? -1 : realWriter.descriptor(pipes);
    }

    private void drain(Blocker blocker, OpenFile source, StringBuilder text) {
        drainer = blocker;
        try {
            if (!abandoned) {
                source.read(blocker, -1, Integer.MAX_VALUE, Deadline.NEVER, text);
            }
        } catch (OutOfMemoryError e) {
            overflow = e;
            gathered = null;
        } finally {
            source.release();
            finish();
        }
    }

    private void finish() {
        complete = true;
        if (awaited) {
            reader.blocker().wake();
        }
    }

    /** Needs no lock: each holder that exported or wrote has since released the file. */
    @Override
    protected void free() {
        if (realWriter == null) {
            finish();
        } else {
            realWriter.release();
        }
    }
}
