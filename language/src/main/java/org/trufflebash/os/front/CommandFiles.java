package org.trufflebash.os.front;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.trufflebash.os.OsException;
import org.trufflebash.os.libc.Libc;
import org.trufflebash.os.libc.Memory;
import org.trufflebash.os.libc.NativeThread;

/** Writes the descriptors of a command that a front is to start, and of a program that is to replace it. */
final class CommandFiles {
    private static final int AF_UNIX = 1;
    private static final int SOCK_STREAM = 1;
    private static final int CLOEXEC = 0x80000;

    private CommandFiles() {}

    static void put(Request request, Holdings holdings, Map<Integer, Integer> descriptors) {
        put(request.put(0), holdings, descriptors, request, 0);
    }

    /**
     * Keeps the files that the front lacks out of its hands, as closing one could drop its record lock. They wait in a
     * socket for the command's own process. Returns that socket, which the caller closes after the request.
     */
    static int putInEnvelope(Request request, Holdings holdings, Map<Integer, Integer> descriptors) {
        long address = NativeThread.current().buffer();
        Libc.check(Libc.SOCKETPAIR.call(AF_UNIX, SOCK_STREAM | CLOEXEC, 0, address));
        ByteBuffer pair = Memory.struct(address, 2 * Integer.BYTES);
        int envelope = pair.getInt();
        int opening = pair.getInt();
        try {
            Request contents = new Request(Request.Kind.SPAWN);
            request.put(request.pass(envelope));
            put(request, holdings, descriptors, contents, request.descriptors().size());
            new Channel(opening).send(contents);
            return envelope;
        } catch (OsException refused) {
            Libc.CLOSE.call(envelope);
            throw refused;
        } finally {
            Libc.CLOSE.call(opening);
        }
    }

    private static void put(
            Request request, Holdings holdings, Map<Integer, Integer> descriptors, Request carrier, int firstIndex) {
        request.put(descriptors.size());
        for (Map.Entry<Integer, Integer> entry : descriptors.entrySet()) {
            int id = holdings.find(entry.getValue());
            request.put(entry.getKey()).put(id).put(id != 0 ? id : carrier.pass(entry.getValue()) - firstIndex);
        }
    }

    static void putLent(Request request, Holdings holdings, List<Integer> lent) {
        request.put(lent.size());
        for (int descriptor : lent) {
            int id = holdings.find(descriptor);
            request.put(id != 0 ? id : request.pass(descriptor));
        }
    }

    /** Makes descriptors let go of their files. A placeholder keeps their numbers taken. */
    static void vacate(List<Integer> lent, int placeholder) {
        for (int descriptor : lent) {
            Libc.DUP3.call(placeholder, descriptor, CLOEXEC);
        }
    }

    static void takeBack(List<Integer> lent, List<Integer> returned) {
        for (int i = 0; i < returned.size(); i++) {
            Libc.DUP3.call(returned.get(i), lent.get(i), CLOEXEC);
            Libc.CLOSE.call(returned.get(i));
        }
    }
}
