package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.KernelPipes;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.file.ReadAhead;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.text.Text;

/** A descriptor of the JVM. */
final class NativeFile extends OpenFile implements ReadAhead.Source {
    private static final int UNKNOWN = -1;
    private static final int POLLFD_BYTES = 8;
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final LibcBackend backend;
    private final int fd;
    private final boolean anonymous;
    private int type = UNKNOWN;
    private volatile @Nullable ReadAhead readAhead;
    private @Nullable PipePreview preview;
    private @Nullable WriteBehind writeBehind;
    private boolean written;

    /** Whether this is the read end of a pipe that only this shell's code has had, one thread at a time. */
    private boolean unshared;

    private boolean beingRead;

    /** Takes over a descriptor. It is {@code anonymous} unless opened by name, as any number of readers may do. */
    NativeFile(LibcBackend backend, int fd, boolean anonymous) {
        this.backend = backend;
        this.fd = fd;
        this.anonymous = anonymous;
    }

    /** Takes over the read end of a pipe that has just been made. */
    static NativeFile ofNewPipe(LibcBackend backend, int fd) {
        NativeFile reader = new NativeFile(backend, fd, true);
        reader.unshared = true;
        return reader;
    }

    private int type() {
        if (type == UNKNOWN) {
            type = status().type();
        }
        return type;
    }

    @Override
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        if (type() == FileStatus.REGULAR) {
            return readAhead().read(delimiter, limit, into);
        }
        int start = into.length();
        ReadResult result = beginRead(delimiter, limit, into);
        if (result != null) {
            return result;
        }
        try {
            return readDirectly(blocker, delimiter, limit - (into.length() - start), deadline, into);
        } finally {
            endRead();
        }
    }

    @Override
    public @Nullable String takeLine(char unwanted) {
        ReadAhead current = readAhead;
        return current == null ? takePreviewedLine(unwanted) : current.takeLine(unwanted);
    }

    private synchronized @Nullable String takePreviewedLine(char unwanted) {
        return unshared && !beingRead && preview != null ? preview.takeLine(unwanted) : null;
    }

    /** Returns the result if the preview has enough. Otherwise the pipe is ready for a plain read. */
    private synchronized @Nullable ReadResult beginRead(int delimiter, int limit, StringBuilder into) {
        unshared &= !beingRead;
        ReadResult result = unshared && (delimiter >= 0 || limit < NativeThread.BUFFER_BYTES)
                ? preview().take(delimiter, limit, into)
                : null;
        if (result == null) {
            discardTaken();
            beingRead = true;
        }
        return result;
    }

    private synchronized void endRead() {
        beingRead = false;
    }

    private synchronized void discardTaken() {
        if (preview != null) {
            preview.discardTaken();
        }
    }

    /** Prepares for a reader that knows nothing of the preview. */
    private synchronized void share() {
        unshared = false;
        discardTaken();
    }

    private PipePreview preview() {
        if (preview == null) {
            preview = new PipePreview(backend, fd);
        }
        return preview;
    }

    private ReadResult readDirectly(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        int start = into.length();
        NativeThread thread = NativeThread.current();
        while (into.length() - start < limit) {
            int left = Math.min(limit - (into.length() - start), NativeThread.BUFFER_BYTES);
            ReadResult ended = deadline == Deadline.NEVER ? null : await(blocker, Linux.POLLIN, deadline);
            if (ended == null) {
                int wanted = delimiter < 0 ? left : Math.min(left, safeCount(delimiter));
                long count = thread.block(blocker, () -> Libc.READ.call(fd, thread.buffer(), wanted));
                ended = count > 0
                        ? append(Memory.bytes(thread.buffer(), (int) count), delimiter, into)
                        : afterEmptyRead(blocker, count, deadline);
            }
            if (ended != null) {
                return ended;
            }
            if (deadline != Deadline.NEVER && into.length() - start < limit && Deadline.hasPassed(deadline)) {
                return ReadResult.TIMEOUT;
            }
        }
        return ReadResult.LIMIT;
    }

    private synchronized @Nullable ReadResult append(byte[] bytes, int delimiter, StringBuilder into) {
        if (preview != null) {
            preview.consumed(bytes.length);
        }
        boolean delimited = delimiter >= 0 && bytes[bytes.length - 1] == (byte) delimiter;
        into.append(Text.fromBytes(bytes, 0, delimited ? bytes.length - 1 : bytes.length));
        return delimited ? ReadResult.DELIMITER : null;
    }

    private @Nullable ReadResult afterEmptyRead(Blocker blocker, long result, long deadline) {
        if (result == Blocker.INTERRUPTED) {
            return ReadResult.INTERRUPTED;
        }
        if (result == -Linux.EAGAIN) {
            return await(blocker, Linux.POLLIN, deadline);
        }
        Libc.check(result);
        return ReadResult.END_OF_FILE;
    }

    /** Returns how many bytes can be read without passing the delimiter. */
    private synchronized int safeCount(int delimiter) {
        return anonymous && type == FileStatus.FIFO ? preview().distanceTo(delimiter) : 1;
    }

    private synchronized ReadAhead readAhead() {
        ReadAhead current = readAhead;
        if (current == null) {
            current = new ReadAhead(this, backend.changes());
            readAhead = current;
        }
        return current;
    }

    @Override
    public byte[] fetch(int count) {
        long address = NativeThread.current().buffer();
        return Memory.bytes(address, Libc.check(Libc.READ.call(fd, address, count)));
    }

    @Override
    public boolean rewind(int count) {
        return Libc.LSEEK.call(fd, -count, Linux.SEEK_CUR) >= 0;
    }

    private void putBack() {
        ReadAhead current = readAhead;
        if (current != null) {
            current.putBack();
        }
    }

    /** Waits for an event of {@code poll}. Returns null when it has come, and otherwise why the wait ended. */
    @Nullable
    ReadResult await(Blocker blocker, int event, long deadline) {
        long ready = NativeThread.current().block(blocker, () -> {
            long millis = (Deadline.remaining(deadline) + NANOS_PER_MILLI - 1) / NANOS_PER_MILLI;
            return poll(event, deadline == Deadline.NEVER ? -1 : Math.min(millis, Integer.MAX_VALUE));
        });
        if (ready == Blocker.INTERRUPTED) {
            return ReadResult.INTERRUPTED;
        }
        return Libc.check(ready) == 0 ? ReadResult.TIMEOUT : null;
    }

    private long poll(int event, long millis) {
        ByteBuffer request = Memory.newStruct(POLLFD_BYTES).putInt(fd).putShort((short) event);
        return Libc.POLL.call(Memory.write(NativeThread.current().buffer(), request), 1, millis);
    }

    @Override
    public boolean isReady() {
        discardTaken();
        return poll(Linux.POLLIN, 0) > 0;
    }

    @Override
    public int write(Blocker blocker, String text, int offset) {
        putBack();
        WriteBehind behind = writeBehind;
        int taken = behind != null && offset == 0 ? behind.take(text) : offset;
        if (taken == text.length()) {
            return taken;
        }
        int reached = writeDirectly(blocker, text, taken);
        if (behind != null) {
            behind.noteWrite();
        } else if (written
                && (type == FileStatus.REGULAR || type == FileStatus.FIFO)
                && backend.host().canExec()) {
            // Only in a JVM of the shell's own. A host could read the file without a system call of ours.
            writeBehind = new WriteBehind(this, fd, type == FileStatus.FIFO);
        }
        written = true;
        return reached;
    }

    /** Tells whether a pipe has a reader, and takes {@link HeldBytes#CAPACITY} bytes without waiting. */
    boolean hasRoom() {
        return poll(Linux.POLLOUT, 0) > 0
                && Memory.struct(NativeThread.current().buffer(), POLLFD_BYTES).getShort(POLLFD_BYTES - Short.BYTES)
                        == Linux.POLLOUT;
    }

    private void finishWrites() {
        WriteBehind behind = writeBehind;
        if (behind != null) {
            behind.finish();
        }
    }

    int writeDirectly(Blocker blocker, String text, int offset) {
        NativeThread thread = NativeThread.current();
        boolean regular = type() == FileStatus.REGULAR;
        int reached = offset;
        while (reached < text.length()) {
            String chunk = text.substring(reached, Math.min(text.length(), reached + NativeThread.BUFFER_BYTES));
            long count = regular ? writeOnce(thread, chunk) : thread.block(blocker, () -> writeOnce(thread, chunk));
            if (count == -Linux.EAGAIN) {
                count = await(blocker, Linux.POLLOUT, Deadline.NEVER) == null ? 0 : Blocker.INTERRUPTED;
            }
            if (count == Blocker.INTERRUPTED) {
                break;
            }
            reached += Libc.check(count);
        }
        return reached;
    }

    private long writeOnce(NativeThread thread, String chunk) {
        Memory.write(thread.buffer(), Text.toBytes(chunk), 0, chunk.length());
        return Libc.WRITE.call(fd, thread.buffer(), chunk.length());
    }

    @Override
    public boolean isReadOnly() {
        return !permits(OpenMode.WRITE);
    }

    @Override
    public FileStatus status() {
        return NativeDirectory.statusOf(fd);
    }

    @Override
    public long writeOffset() {
        boolean appends = (Libc.FCNTL.call(fd, Linux.F_GETFL) & Linux.O_APPEND) != 0;
        return appends ? status().size() : Libc.LSEEK.call(fd, 0, Linux.SEEK_CUR);
    }

    @Override
    public boolean mayBeTerminal() {
        return type() == FileStatus.CHARACTER_DEVICE;
    }

    @Override
    public @Nullable Terminal terminal() {
        return type() == FileStatus.CHARACTER_DEVICE ? NativeTerminal.of(fd) : null;
    }

    @Override
    public int export(KernelPipes pipes) {
        finishWrites();
        putBack();
        share();
        return fd;
    }

    @Override
    public int descriptor(KernelPipes pipes) {
        return fd;
    }

    /** Tells whether others may notice to the microsecond how long this file is open, as they do with a lock. */
    boolean mayBeLocked() {
        return type() != FileStatus.FIFO && type() != FileStatus.CHARACTER_DEVICE;
    }

    @Override
    public boolean seek(long offset) {
        putBack();
        return Libc.LSEEK.call(fd, offset, Linux.SEEK_SET) >= 0;
    }

    @Override
    public String path() {
        share();
        return "/proc/self/fd/" + fd;
    }

    @Override
    public OpenFile reopen(OpenMode mode, Blocker blocker, KernelPipes pipes) {
        if (type() != FileStatus.REGULAR && type() != FileStatus.DIRECTORY && permits(mode)) {
            return super.reopen(mode, blocker, pipes);
        }
        return NativeDirectory.open(backend, Linux.AT_FDCWD, path(), NativeDirectory.flags(mode), 0, 0, blocker);
    }

    private boolean permits(OpenMode mode) {
        long access = Libc.FCNTL.call(fd, Linux.F_GETFL) & Linux.O_ACCMODE;
        return access == Linux.O_RDWR || access == (NativeDirectory.flags(mode) & Linux.O_ACCMODE);
    }

    @Override
    protected void free() {
        finishWrites();
        putBack();
        if (preview != null) {
            preview.close();
        }
        if (backend.host().mayHold(fd)) {
            backend.host().drop(fd, type() != FileStatus.CHARACTER_DEVICE);
        }
        Libc.CLOSE.call(fd);
    }
}
