package org.trufflebash.os.libc;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Threads;
import org.trufflebash.os.file.KernelPipes;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.Pipe;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.file.StreamOutput;

/** A host stream that external commands can write to as well, through a kernel pipe that is copied into it. */
final class BridgedOutput extends StreamOutput {
    private final Threads threads;
    private @Nullable NativeFile source;
    private @Nullable OpenFile sink;

    BridgedOutput(OutputStream stream, Threads threads) {
        super(stream);
        this.threads = threads;
    }

    @Override
    public synchronized int write(Blocker blocker, String text, int offset) {
        drain();
        return super.write(blocker, text, offset);
    }

    @Override
    public synchronized int export(KernelPipes pipes) {
        if (sink == null) {
            Pipe pipe = pipes.realPipe("", true);
            NativeFile reader = (NativeFile) pipe.reader();
            source = reader;
            sink = pipe.writer();
            threads.startHelper(blocker -> copy(blocker, reader));
        }
        return sink.export(pipes);
    }

    private void copy(Blocker blocker, NativeFile reader) {
        try {
            boolean open = true;
            while (open && reader.await(blocker, Linux.POLLIN, Deadline.NEVER) == null) {
                open = drain();
            }
        } finally {
            synchronized (this) {
                source = null;
            }
            reader.release();
        }
    }

    /** Copies what the pipe holds, and tells whether more can follow. */
    synchronized boolean drain() {
        if (source == null) {
            return false;
        }
        Blocker blocker = new Blocker(false);
        StringBuilder text = new StringBuilder();
        try {
            ReadResult result = source.read(blocker, -1, NativeThread.BUFFER_BYTES, Deadline.after(0), text);
            if (!text.isEmpty()) {
                super.write(blocker, text.toString(), 0);
            }
            return result != ReadResult.END_OF_FILE;
        } catch (OsException streamClosed) {
            return false;
        }
    }

    @Override
    protected synchronized void free() {
        if (sink != null) {
            sink.release();
        }
    }
}
