package org.trufflebash.os.file;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Threads;
import org.trufflebash.text.Text;

/** An input stream as a file. Nothing is taken from it until the script first reads or runs a command. */
public final class StreamInput extends OpenFile {
    private static final int CHUNK_BYTES = 8192;

    private final InputStream stream;
    private final Threads threads;
    private @Nullable OpenFile pipe;

    public StreamInput(InputStream stream, Threads threads) {
        this.stream = stream;
        this.threads = threads;
    }

    /** Tells whether this is the given stream, with nothing taken from it yet. */
    public synchronized boolean isUntouched(InputStream candidate) {
        return pipe == null && stream.equals(candidate);
    }

    /** A blocked stream cannot be interrupted, so a helper thread does the reading. */
    private synchronized OpenFile pipe() {
        if (pipe == null) {
            Pipe ends = Pipe.open();
            threads.startHelper(blocker -> feed(blocker, ends.writer()));
            pipe = ends.reader();
        }
        return pipe;
    }

    private void feed(Blocker blocker, OpenFile writer) {
        byte[] chunk = new byte[CHUNK_BYTES];
        try {
            int count = stream.read(chunk);
            while (count >= 0 && writer.write(blocker, Text.fromBytes(chunk, 0, count), 0) == count) {
                count = stream.read(chunk);
            }
        } catch (IOException | OsException e) {
            // Either the stream or the last reader is gone, and both mean the end of input.
        } finally {
            writer.release();
        }
    }

    @Override
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        return pipe().read(blocker, delimiter, limit, deadline, into);
    }

    @Override
    public boolean isReady() {
        return pipe().isReady();
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public FileStatus status() {
        return FileStatus.synthetic(FileStatus.FIFO, this);
    }

    @Override
    public int export(KernelPipes pipes) {
        return pipe().export(pipes);
    }

    @Override
    protected synchronized void free() {
        if (pipe != null) {
            pipe.release();
        }
    }
}
