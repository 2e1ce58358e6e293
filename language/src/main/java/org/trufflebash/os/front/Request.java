package org.trufflebash.os.front;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.trufflebash.os.Limits;
import org.trufflebash.os.backend.Launch;
import org.trufflebash.os.libc.Memory;
import org.trufflebash.text.Text;

/** A message to the front. */
final class Request {
    /** In the order of {@code enum request} in {@code protocol.h}. */
    enum Kind {
        START,
        SPAWN,
        EXEC,
        EXIT,
        KILL_GROUP,
        SUSPEND,
        SET_GROUP,
        GET_FOREGROUND,
        SET_FOREGROUND,
        OPEN_TERMINAL,
        CHILD_TIMES,
        FORK,
        PUBLISH,
        RENAME,
        DROP_PRIVILEGES,
        WAKE_READER
    }

    private final List<Integer> descriptors = new ArrayList<>();
    private ByteBuffer fields;

    @SuppressWarnings("EnumOrdinal") // The order is that of the protocol.
    Request(Kind kind) {
        fields = Memory.newStruct(kind == Kind.SPAWN || kind == Kind.EXEC ? 4096 : 128);
        fields.putInt(0).putInt(kind.ordinal());
    }

    Request put(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Request put(boolean value) {
        return put(value ? 1 : 0);
    }

    /** Writes all of a command but its files. */
    Request put(Launch launch) {
        putString(launch.program().path());
        putStrings(launch.program().arguments());
        putStrings(launch.program().environment());
        put(launch.umask());
        room(Long.BYTES).putLong(launch.ignoredSignals());
        put(launch.processGroup());
        put(launch.foreground());
        putLimits(launch.limits());
        return this;
    }

    /** Sends a descriptor along, once, and returns the reference to it that {@code table.h} describes. */
    int pass(int descriptor) {
        int index = descriptors.indexOf(descriptor);
        if (index < 0) {
            index = descriptors.size();
            descriptors.add(descriptor);
        }
        return ~index;
    }

    /** The front has the inherited limits, but may have lifted that on open files. */
    void putLimits(Limits limits) {
        int position = room(Integer.BYTES).position();
        int resources = 0;
        put(resources);
        for (int resource = 0; resource < Limits.COUNT; resource++) {
            if (resource == Limits.OPEN_FILES || limits.isChanged(resource)) {
                resources |= 1 << resource;
                room(2 * Long.BYTES).putLong(limits.soft(resource)).putLong(limits.hard(resource));
            }
        }
        fields.putInt(position, resources);
    }

    private void putStrings(List<String> strings) {
        put(strings.size());
        for (String string : strings) {
            putString(string);
        }
    }

    void putString(String string) {
        room(Integer.BYTES + string.length() + 1)
                .putInt(string.length())
                .put(Text.toBytes(string))
                .put((byte) 0);
    }

    private ByteBuffer room(int bytes) {
        if (fields.remaining() < bytes) {
            fields = Memory.newStruct(2 * fields.position() + bytes).put(fields.flip());
        }
        return fields;
    }

    int size() {
        return fields.position();
    }

    /** Returns an array that starts with the {@link #size} bytes of the message. */
    @SuppressWarnings("ByteBufferBackingArray") // The buffer is a whole array of its own.
    byte[] bytes() {
        return fields.putInt(0, size()).array();
    }

    List<Integer> descriptors() {
        return descriptors;
    }
}
