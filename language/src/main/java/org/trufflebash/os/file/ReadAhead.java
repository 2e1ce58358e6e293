package org.trufflebash.os.file;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Buffered reading of a regular file. The offset is put back before anyone else could see it, and the buffer is
 * dropped whenever the file may have been rewritten. The end of the file is never remembered, so appends are seen.
 */
public final class ReadAhead {
    private static final int FIRST_CHUNK_BYTES = 512;
    private static final int LARGEST_CHUNK_BYTES = 65_536;

    /** The file itself. */
    public interface Source {
        /** Reads at most {@code count} bytes, and none only at the end. */
        byte[] fetch(int count);

        /** Moves the offset back, and tells whether that is possible. */
        boolean rewind(int count);
    }

    private final Source source;
    private final AtomicInteger changes;
    private final ReadBuffer buffer = new ReadBuffer(new byte[0]);
    private int chunkBytes = FIRST_CHUNK_BYTES;
    private int changesSeen;

    /** {@code changes} counts the occasions on which files may have been rewritten. */
    public ReadAhead(Source source, AtomicInteger changes) {
        this.source = source;
        this.changes = changes;
    }

    public synchronized ReadResult read(int delimiter, int limit, StringBuilder into) {
        int now = changes.get();
        if (changesSeen != now) {
            putBack();
            changesSeen = now;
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

    public synchronized @Nullable String takeLine(char unwanted) {
        return changesSeen == changes.get() ? buffer.takeLine(unwanted) : null;
    }

    private boolean fill() {
        byte[] chunk = source.fetch(chunkBytes);
        buffer.refill(chunk, chunk.length);
        chunkBytes = Math.min(2 * chunkBytes, LARGEST_CHUNK_BYTES);
        return chunk.length > 0;
    }

    /** Some files of {@code /proc} cannot seek; they keep their buffer. */
    public synchronized void putBack() {
        if (buffer.remaining() > 0 && source.rewind(buffer.remaining())) {
            buffer.clear();
            chunkBytes = FIRST_CHUNK_BYTES;
        }
    }
}
