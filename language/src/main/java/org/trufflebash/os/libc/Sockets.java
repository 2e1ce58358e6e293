package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** The connections behind {@code /dev/tcp} and {@code /dev/udp}. */
final class Sockets {
    private static final int ADDRINFO_BYTES = 48;
    private static final int FAMILY = 4;
    private static final int TYPE = 8;
    private static final int PROTOCOL = 12;
    private static final int ADDRESS_LENGTH = 16;
    private static final int ADDRESS = 24;
    private static final int NEXT = 40;
    private static final int EAI_SERVICE = -8;

    private Sockets() {}

    /** Returns a connected descriptor. A name that does not resolve fails with ENXIO and the resolver's message. */
    static int connect(String host, String service, boolean datagram, Blocker blocker) {
        long addresses = resolve(host, service, datagram);
        try {
            long result = -Errno.ECONNREFUSED.number();
            for (long next = addresses; next != 0 && result < 0 && result != Blocker.INTERRUPTED; ) {
                ByteBuffer address = Memory.struct(next, ADDRINFO_BYTES);
                result = connectTo(address, blocker);
                next = address.getLong(NEXT);
            }
            return Libc.check(result);
        } finally {
            Libc.FREEADDRINFO.call(addresses);
        }
    }

    private static long resolve(String host, String service, boolean datagram) {
        if (!NativeThread.fitsPath(service)) {
            throw new OsException(Errno.ENAMETOOLONG);
        }
        NativeThread thread = NativeThread.current();
        ByteBuffer hints =
                Memory.newStruct(ADDRINFO_BYTES).putInt(TYPE, datagram ? Linux.SOCK_DGRAM : Linux.SOCK_STREAM);
        long result = thread.buffer() + ADDRINFO_BYTES;
        long serviceName = Memory.writeString(result + Long.BYTES, service);
        long error =
                Libc.GETADDRINFO.call(thread.path(host), serviceName, Memory.write(thread.buffer(), hints), result);
        if (error != 0) {
            String reason = Memory.string(Libc.GAI_STRERROR.call(error));
            throw new OsException(Errno.ENXIO, (error == EAI_SERVICE ? service : host) + ": " + reason);
        }
        return Memory.struct(result, Long.BYTES).getLong();
    }

    private static long connectTo(ByteBuffer address, Blocker blocker) {
        return NativeThread.current().block(blocker, () -> {
            int type = address.getInt(TYPE) | Linux.O_CLOEXEC;
            long socket = Libc.SOCKET.call(address.getInt(FAMILY), type, address.getInt(PROTOCOL));
            if (socket < 0) {
                return socket;
            }
            long result = Libc.CONNECT.call(socket, address.getLong(ADDRESS), address.getInt(ADDRESS_LENGTH));
            if (result < 0) {
                Libc.CLOSE.call(socket);
            }
            return result < 0 ? result : socket;
        });
    }
}
