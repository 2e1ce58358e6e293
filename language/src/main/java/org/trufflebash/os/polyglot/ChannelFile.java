package org.trufflebash.os.polyglot;

import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.KernelPipes;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.file.ReadAhead;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.text.Text;

/** A regular file of the host's file system. */
final class ChannelFile extends OpenFile implements ReadAhead.Source {
    private final PolyglotDirectory directory;
    private final String path;
    private final OpenMode mode;
    private final SeekableByteChannel channel;
    private final ReadAhead readAhead;

    ChannelFile(PolyglotDirectory directory, String path, OpenMode mode, SeekableByteChannel channel) {
        this.directory = directory;
        this.path = path;
        this.mode = mode;
        this.channel = channel;
        readAhead = new ReadAhead(this, directory.changes());
    }

    @Override
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        if (!mode.reads()) {
            throw new OsException(Errno.EBADF);
        }
        return readAhead.read(delimiter, limit, into);
    }

    @Override
    public byte[] fetch(int count) {
        ByteBuffer buffer = ByteBuffer.allocate(count);
        return Arrays.copyOf(buffer.array(), Math.max(0, HostCall.make(() -> channel.read(buffer))));
    }

    @Override
    public boolean rewind(int count) {
        return HostCall.orElse(
                () -> channel.position(channel.position() - count).isOpen(), false);
    }

    @Override
    public int write(Blocker blocker, String text, int offset) {
        if (!mode.writes()) {
            throw new OsException(Errno.EBADF);
        }
        readAhead.putBack();
        ByteBuffer buffer = ByteBuffer.wrap(Text.toBytes(text)).position(offset);
        while (buffer.hasRemaining()) {
            HostCall.make(() -> channel.write(buffer));
        }
        return text.length();
    }

    @Override
    public boolean isReadOnly() {
        return !mode.writes();
    }

    @Override
    public FileStatus status() {
        FileStatus status = directory.find(path, true);
        return status != null ? status : FileStatus.synthetic(FileStatus.REGULAR, this);
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public OpenFile reopen(OpenMode newMode, Blocker blocker, KernelPipes pipes) {
        return directory.open(path, newMode, PolyglotDirectory.USUAL_PERMISSIONS, blocker);
    }

    @Override
    protected void free() {
        PolyglotBackend.closeQuietly(channel);
    }
}
