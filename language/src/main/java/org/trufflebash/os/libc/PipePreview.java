package org.trufflebash.os.libc;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;

/**
 * Looks into a kernel pipe without consuming anything, by {@code tee}. So {@code command | while read} takes each line
 * with one system call and not one a byte, and still leaves the next line in the pipe. Its owner does the locking.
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
        int end = (int) position;
        while (end < seen.length - 1 && seen[end] != (byte) delimiter) {
            end++;
        }
        return end + 1 - (int) position;
    }

    /** Records that bytes have left the pipe. */
    void consumed(long count) {
        position += count;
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
