package org.trufflebash.os.front;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trufflebash.os.Identity;
import org.trufflebash.os.Limits;
import org.trufflebash.os.backend.Startup;

/**
 * The front's first answer: all that the shell inherits.
 *
 * @param descriptors from the script's number to the JVM's
 * @param order the JVM's descriptors in the order in which the front has given them ids
 * @param hasRecordLock whether the front holds a lock that closing any descriptor of the file would drop
 * @param events the socket on which the front reports signals and children
 */
record Inheritance(
        Startup startup,
        int directory,
        Map<Integer, Integer> descriptors,
        List<Integer> order,
        boolean hasRecordLock,
        int events) {
    static Inheritance read(Answer answer) {
        ByteBuffer fields = answer.fields();
        answer.result();
        Startup startup = new Startup(
                answer.strings(),
                answer.strings(),
                readIdentity(fields),
                fields.getInt(),
                readLimits(fields),
                fields.getLong());
        int count = fields.remaining() / (2 * Integer.BYTES);
        answer.requireDescriptors(count + 2);
        List<Integer> received = answer.descriptors();
        List<Integer> order = new ArrayList<>();
        order.add(received.get(count));
        Map<Integer, Integer> descriptors = new HashMap<>();
        boolean locked = false;
        for (int i = 0; i < count; i++) {
            descriptors.put(fields.getInt(), received.get(i));
            order.add(received.get(i));
            locked |= fields.getInt() != 0;
        }
        return new Inheritance(startup, received.get(count), descriptors, order, locked, received.getLast());
    }

    private static Identity readIdentity(ByteBuffer fields) {
        return new Identity(
                fields.getInt(),
                fields.getInt(),
                fields.getInt(),
                fields.getInt(),
                fields.getInt(),
                fields.getInt(),
                fields.getInt(),
                readGroups(fields));
    }

    private static List<Integer> readGroups(ByteBuffer fields) {
        List<Integer> groups = new ArrayList<>();
        for (int count = fields.getInt(); count > 0; count--) {
            groups.add(fields.getInt());
        }
        return groups;
    }

    private static Limits readLimits(ByteBuffer fields) {
        long[] values = new long[2 * Limits.COUNT];
        for (int i = 0; i < values.length; i++) {
            values[i] = fields.getLong();
        }
        return new Limits(values);
    }
}
