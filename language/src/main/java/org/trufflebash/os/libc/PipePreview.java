package org.trufflebash.os.libc;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.ReadBuffer;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.text.Text;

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
    private byte[] seen = new byte[0];
    private long position;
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
        if (!current || position >= seen.length) {
            look(current ? PREVIEW_BYTES : SHORT_PREVIEW_BYTES);
        }
        return Math.min(find(delimiter, seen.length), Math.max(0, seen.length - 1)) + 1 - (int) position;
    }

    /**
     * Reads without waiting, for the only reader of the pipe, and leaves the bytes there until {@link #discardTaken}. Returns
     * null if the pipe has run dry first.
     */
    @Nullable
    ReadResult take(int delimiter, int limit, StringBuilder into) {
        for (int left = limit; left > 0; ) {
            if (position >= seen.length) {
                discardTaken();
                look(PREVIEW_BYTES);
                if (seen.length == 0) {
                    return null;
                }
            }
            int start = (int) position;
            int stop = start + Math.min(left, seen.length - start);
            int cut = find(delimiter, stop);
            into.append(Text.fromBytes(seen, start, cut - start));
            position = cut < stop ? cut + 1 : cut;
            owed += (int) position - start;
            left -= cut - start;
            if (cut < stop) {
                return ReadResult.DELIMITER;
            }
        }
        return ReadResult.LIMIT;
    }

    /** Is {@link #take} for a line as {@link org.trufflebash.os.file.OpenFile#takeLine} describes it. */
    @Nullable
    String takeLine(char unwanted) {
        int start = (int) Math.min(position, seen.length);
        int cut = ReadBuffer.plainLineEnd(seen, start, seen.length, unwanted);
        if (cut < 0) {
            return null;
        }
        position = cut + 1L;
        owed += cut + 1 - start;
        return Text.fromBytes(seen, start, cut - start);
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
        position += count;
    }

    private int find(int delimiter, int stop) {
        int at = delimiter < 0 ? stop : (int) position;
        while (at < stop && seen[at] != (byte) delimiter) {
            at++;
        }
        return at;
    }

    private void look(int wanted) {
        epoch = backend.changes().get();
        position = 0;
        seen = new byte[0];
        if (plainReads <= PLAIN_READS && plainReads++ == PLAIN_READS) {
            try {
                copy = LibcBackend.kernelPipe();
            } catch (OsException noDescriptors) {
                return;
            }
        }
        if (copy != null && Libc.TEE.call(fd, copy[1], wanted, Linux.SPLICE_F_NONBLOCK) > 0) {
            long address = NativeThread.current().buffer();
            seen = Memory.bytes(address, Libc.check(Libc.READ.call(copy[0], address, wanted)));
        }
    }

    void close() {
        if (copy != null) {
            Libc.CLOSE.call(copy[0]);
            Libc.CLOSE.call(copy[1]);
        }
    }
}
