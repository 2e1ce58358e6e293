package org.trufflebash.time;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Text;

/** A zone from the system's time zone database, in version 2 or later of the format of RFC 8536. */
final class FileZone implements Zone {
    private static final int HEADER_BEFORE_COUNTS = 20;
    private static final int TYPE_SIZE = 6;

    /** How many of each kind of entry a data block has. */
    private record Counts(int utcFlags, int standardFlags, int leapSeconds, int transitions, int types, int letters) {
        static Counts read(ByteBuffer data) {
            data.position(data.position() + HEADER_BEFORE_COUNTS);
            return new Counts(data.getInt(), data.getInt(), data.getInt(), data.getInt(), data.getInt(), data.getInt());
        }

        int blockSize(int timeSize) {
            int flags = utcFlags + standardFlags;
            return transitions * (timeSize + 1) + types * TYPE_SIZE + letters + leapSeconds * (timeSize + 4) + flags;
        }
    }

    private final long[] transitions;

    /** What holds before the first transition, and then from each one on. */
    private final Offset[] offsets;

    private final @Nullable Zone future;

    private FileZone(String content) {
        ByteBuffer data = ByteBuffer.wrap(Text.toBytes(content));
        int oldBlockSize = Counts.read(data).blockSize(Integer.BYTES);
        data.position(data.position() + oldBlockSize);
        Counts counts = Counts.read(data);
        String footer = content.substring(data.position() + counts.blockSize(Long.BYTES))
                .strip();
        future = footer.isEmpty() ? null : new RuleZone(footer);
        transitions = new long[Math.clamp(counts.transitions(), 0, content.length())];
        for (int i = 0; i < transitions.length; i++) {
            transitions[i] = data.getLong();
        }
        int types = data.position() + transitions.length;
        offsets = new Offset[transitions.length + 1];
        for (int i = 0; i < offsets.length; i++) {
            int type = types + (i == 0 ? 0 : Byte.toUnsignedInt(data.get())) * TYPE_SIZE;
            int name = types + counts.types() * TYPE_SIZE + content.charAt(type + TYPE_SIZE - 1);
            offsets[i] = new Offset(data.getInt(type), content.substring(name, content.indexOf('\0', name)));
        }
    }

    /** Returns null if the content is not that of a zone file. */
    static @Nullable Zone parse(String content) {
        try {
            return content.startsWith("TZif") ? new FileZone(content) : null;
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException damaged) {
            return null;
        }
    }

    @Override
    public Offset offsetAt(long epochSecond) {
        int found = Arrays.binarySearch(transitions, epochSecond);
        int index = found >= 0 ? found + 1 : -found - 1;
        return index == transitions.length && future != null ? future.offsetAt(epochSecond) : offsets[index];
    }
}
