package org.trufflebash.os.polyglot;

import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Threads;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.file.StreamInput;
import org.trufflebash.text.Text;

/** A fifo, device or socket. Java cannot poll these, so once the script reads one, a helper thread reads ahead. */
final class StreamFile extends OpenFile {
    private final FileStatus status;
    private final @Nullable InputStream in;
    private final @Nullable OpenFile reader;
    private final @Nullable OutputStream out;

    StreamFile(Threads threads, FileStatus status, @Nullable InputStream in, @Nullable OutputStream out) {
        this.status = status;
        this.in = in;
        this.out = out;
        reader = in == null ? null : new StreamInput(in, threads);
    }

    @Override
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        if (reader == null) {
            throw new OsException(Errno.EBADF);
        }
        return reader.read(blocker, delimiter, limit, deadline, into);
    }

    @Override
    public boolean isReady() {
        return reader == null || reader.isReady();
    }

    @Override
    public int write(Blocker blocker, String text, int offset) {
        OutputStream stream = out;
        if (stream == null) {
            throw new OsException(Errno.EBADF);
        }
        return HostCall.make(() -> {
            stream.write(Text.toBytes(text), offset, text.length() - offset);
            return text.length();
        });
    }

    @Override
    public boolean isReadOnly() {
        return out == null;
    }

    @Override
    public FileStatus status() {
        return status;
    }

    @Override
    protected void free() {
        if (reader != null && in != null) {
            reader.release();
            PolyglotBackend.closeQuietly(in);
        }
        if (out != null) {
            PolyglotBackend.closeQuietly(out);
        }
    }
}
