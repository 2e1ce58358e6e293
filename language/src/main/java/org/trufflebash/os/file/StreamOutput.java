package org.trufflebash.os.file;

import java.io.IOException;
import java.io.OutputStream;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.text.Text;

/** One of the host's output streams as a file. */
public class StreamOutput extends OpenFile {
    private final OutputStream stream;

    public StreamOutput(OutputStream stream) {
        this.stream = stream;
    }

    @Override
    public synchronized int write(Blocker blocker, String text, int offset) {
        try {
            stream.write(Text.toBytes(text), offset, text.length() - offset);
            stream.flush();
        } catch (IOException e) {
            throw new OsException(Errno.EPIPE);
        }
        return text.length();
    }

    @Override
    public final FileStatus status() {
        return FileStatus.synthetic(FileStatus.FIFO, this);
    }

    /** Leaves the stream open, as it is the host's. */
    @Override
    protected void free() {}
}
