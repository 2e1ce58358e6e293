package org.trufflebash.os.libc;

import org.trufflebash.os.ReadBuffer;
import org.trufflebash.os.ReadResult;

/**
 * Buffered reading of a regular file. The offset is put back before anyone else could see it, and the buffer is
 * dropped whenever the file may have been rewritten. The end of the file is never remembered, so appends are seen.
 */
final class ReadAhead {
    private static final int FIRST_CHUNK_BYTES = 512;

    private final LibcBackend backend;
    private final int fd;
    private final ReadBuffer buffer = new ReadBuffer(new byte[0]);
    private int chunkBytes = FIRST_CHUNK_BYTES;
    private int epoch;

    ReadAhead(LibcBackend backend, int fd) {
        this.backend = backend;
        this.fd = fd;
    }

    synchronized ReadResult read(int delimiter, int limit, StringBuilder into) {
        int now = backend.readAheadEpoch();
        if (epoch != now) {
            putBack();
            epoch = now;
        }
        int start = into.length();
        do {
            if (buffer.take(delimiter, limit - (into.length() - start), into)) {
                return ReadResult.DELIMITER;
            }
            if (into.length() - start == limit) {
                return ReadResult.LIMIT;
            }
        } while (fill());
        return ReadResult.END_OF_FILE;
    }

    private boolean fill() {
        long address = NativeThread.current().buffer();
        int count = Libc.check(Libc.READ.call(fd, address, chunkBytes));
        buffer.refill(Memory.bytes(address, count), count);
        chunkBytes = Math.min(2 * chunkBytes, NativeThread.BUFFER_BYTES);
        return count > 0;
    }

    /** Some files of {@code /proc} cannot seek; they keep their buffer. */
    synchronized void putBack() {
        if (buffer.remaining() > 0 && Libc.LSEEK.call(fd, -buffer.remaining(), Linux.SEEK_CUR) >= 0) {
            buffer.clear();
            chunkBytes = FIRST_CHUNK_BYTES;
        }
    }
}
