package org.trufflebash.os.libc;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.ReadBuffer;
import org.trufflebash.os.file.ReadResult;

/**
 * Looks into a kernel pipe without consuming anything, by {@code tee}. So {@code command | while read} takes each line
 * with one system call and not one a byte, and still leaves the next line in the pipe. While no other process can read
 * the pipe, even that call is put off. Its owner does the locking.
 */
final class PipePreview {
    /** A pipe that yields only a few bytes is not worth two more descriptors. */
    private static final int PLAIN_READS = 64;

    private static final int PREVIEW_BYTES = 16_384;
    private static final int SHORT_PREVIEW_BYTES = 512;

    private final LibcBackend backend;
    private final int fd;
    private int plainReads;
    private int @Nullable [] copy;
    private final ReadBuffer seen = new ReadBuffer(new byte[0]);
    private int epoch;

    /** How many bytes have been handed out, and are still in the pipe. */
    private int owed;

    PipePreview(LibcBackend backend, int fd) {
        this.backend = backend;
        this.fd = fd;
    }

    /** Returns how many bytes are known to come before the delimiter, itself included; at least 1. */
    int distanceTo(int delimiter) {
        boolean current = epoch == backend.changes().get();
        if (!current || seen.remaining() == 0) {
            look(current ? PREVIEW_BYTES : SHORT_PREVIEW_BYTES);
        }
        return Math.max(1, seen.lengthThrough(delimiter));
    }

    /**
     * Reads without waiting, for the only reader of the pipe, and leaves the bytes there until {@link #discardTaken}. Returns
     * null if the pipe has run dry first.
     */
    @Nullable
    ReadResult take(int delimiter, int limit, StringBuilder into) {
        for (int left = limit; left > 0; ) {
            if (seen.remaining() == 0) {
                discardTaken();
                look(PREVIEW_BYTES);
                if (seen.remaining() == 0) {
                    return null;
                }
            }
            int before = seen.remaining();
            boolean delimited = seen.take(delimiter, left, into);
            int taken = before - seen.remaining();
            owed += taken;
            left -= taken;
            if (delimited) {
                return ReadResult.DELIMITER;
            }
        }
        return ReadResult.LIMIT;
    }

    /** Is {@link #take} for a line as {@link org.trufflebash.os.file.OpenFile#takeLine} describes it. */
    @Nullable
    String takeLine(char unwanted) {
        String line = seen.takeLine(unwanted);
        if (line != null) {
            owed += line.length() + 1;
        }
        return line;
    }

    /** Takes out of the pipe what {@link #take} has left there. */
    void discardTaken() {
        if (owed > 0) {
            Libc.READ.call(fd, NativeThread.current().buffer(), owed);
            owed = 0;
        }
    }

    /** Records that bytes have left the pipe. */
    void consumed(long count) {
        seen.skip(count);
    }

    private void look(int wanted) {
        epoch = backend.changes().get();
        seen.clear();
        if (plainReads <= PLAIN_READS && plainReads++ == PLAIN_READS) {
            try {
                copy = LibcBackend.kernelPipe();
            } catch (OsException noDescriptors) {
                return;
            }
        }
        if (copy != null && Libc.TEE.call(fd, copy[1], wanted, Linux.SPLICE_F_NONBLOCK) > 0) {
            long address = NativeThread.current().buffer();
            byte[] bytes = Memory.bytes(address, Libc.check(Libc.READ.call(copy[0], address, wanted)));
            seen.refill(bytes, bytes.length);
        }
    }

    void close() {
        if (copy != null) {
            Libc.CLOSE.call(copy[0]);
            Libc.CLOSE.call(copy[1]);
        }
    }
}
