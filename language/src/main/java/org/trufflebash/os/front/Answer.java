package org.trufflebash.os.front;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.libc.Libc;
import org.trufflebash.text.Text;

/** A message from the front, to be read field by field. Its descriptors belong to whoever takes them. */
record Answer(ByteBuffer fields, List<Integer> descriptors) {
    /** Reads the result that starts the message, or throws the error that it stands for. */
    int result() {
        return Libc.check(fields.getInt());
    }

    List<String> strings() {
        int count = fields.getInt();
        List<String> strings = new ArrayList<>(count);
        while (strings.size() < count) {
            int length = fields.getInt();
            strings.add(Text.fromBytes(fields.array(), fields.arrayOffset() + fields.position(), length));
            fields.position(fields.position() + length + 1);
        }
        return strings;
    }

    /** Fails unless this many descriptors arrived: the kernel drops those for which the JVM has no room. */
    void requireDescriptors(int count) {
        if (descriptors.size() != count) {
            throw refuseDescriptors();
        }
    }

    /** Closes the descriptors, and returns the error that says that there is no room for them. */
    OsException refuseDescriptors() {
        for (int descriptor : descriptors) {
            Libc.CLOSE.call(descriptor);
        }
        return new OsException(Errno.EMFILE);
    }
}
