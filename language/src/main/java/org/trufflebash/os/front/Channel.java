package org.trufflebash.os.front;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.libc.Libc;
import org.trufflebash.os.libc.Memory;
import org.trufflebash.os.libc.NativeThread;

/** The socket for requests and answers, which carries descriptors beside the bytes. One thread uses it at a time. */
record Channel(int socket) {
    static final int EINTR = 4;
    static final int MSG_NOSIGNAL = 0x4000;

    private static final int ECONNRESET = 104;
    private static final int ETOOMANYREFS = 109;
    private static final int SHUT_RDWR = 2;
    private static final int SOL_SOCKET = 1;
    private static final int SCM_RIGHTS = 1;

    private static final int MSG_CMSG_CLOEXEC = 0x40000000;
    private static final int DESCRIPTORS_PER_CALL = 253;

    // The thread's buffer holds a struct msghdr, a struct iovec, a struct cmsghdr with descriptors, and the bytes.
    private static final int CONTROL_LENGTH = 40;
    private static final int VECTOR = 56;
    private static final int CONTROL = 72;
    private static final int RIGHTS = CONTROL + 16;
    private static final int DATA = RIGHTS + 1024;
    private static final int DATA_BYTES = NativeThread.BUFFER_BYTES - DATA;

    /** Returns false if the front has gone. Throws if the kernel refuses the request. */
    boolean send(Request request) {
        return send(request, request.size());
    }

    /** Completes a request that was sent but for its last byte. The front does not act before it has that. */
    boolean sendLastByte(Request request) {
        long count;
        do {
            count = sendPart(request.bytes(), request.size() - 1, 1, List.of());
        } while (count == -EINTR);
        return count > 0;
    }

    /** Sends the first {@code size} bytes of a request, and all its descriptors. */
    boolean send(Request request, int size) {
        byte[] bytes = request.bytes();
        List<Integer> descriptors = request.descriptors();
        int sentDescriptors = 0;
        for (int sent = 0; sent < size; ) {
            // Each batch of descriptors but the last rides on a single byte.
            int end = Math.min(descriptors.size(), sentDescriptors + DESCRIPTORS_PER_CALL);
            int length = end < descriptors.size() ? 1 : Math.min(size - sent, DATA_BYTES);
            long count = sendPart(bytes, sent, length, descriptors.subList(sentDescriptors, end));
            if (count >= 0) {
                sent += (int) count;
                sentDescriptors = end;
            } else if (count == -Errno.EPIPE.number() || count == -ECONNRESET) {
                return false;
            } else if (count != -EINTR && sent == 0) {
                throw new OsException(count == -ETOOMANYREFS ? Errno.EMFILE : Errno.of((int) -count));
            } else if (count != -EINTR) {
                // Half a request would leave the front waiting for the rest.
                Libc.SHUTDOWN.call(socket, SHUT_RDWR);
                return false;
            }
        }
        return true;
    }

    private long sendPart(byte[] bytes, int offset, int length, List<Integer> descriptors) {
        long buffer = NativeThread.current().buffer();
        int control = RIGHTS - CONTROL + Integer.BYTES * descriptors.size();
        ByteBuffer header = header(buffer, CONTROL + control, length, descriptors.isEmpty() ? 0 : control);
        header.putLong(control).putInt(SOL_SOCKET).putInt(SCM_RIGHTS);
        for (int descriptor : descriptors) {
            header.putInt(descriptor);
        }
        Memory.write(buffer + DATA, bytes, offset, length);
        return Libc.SENDMSG.call(socket, Memory.write(buffer, header), MSG_NOSIGNAL);
    }

    /** Returns null if the front has gone. */
    @Nullable
    Answer receive() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<Integer> descriptors = new ArrayList<>();
        while (receivePart(bytes, descriptors)) {
            ByteBuffer fields = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.nativeOrder());
            if (fields.remaining() >= Integer.BYTES && fields.getInt() == fields.limit()) {
                return new Answer(fields, descriptors);
            }
        }
        for (int descriptor : descriptors) {
            Libc.CLOSE.call(descriptor);
        }
        return null;
    }

    private boolean receivePart(ByteArrayOutputStream bytes, List<Integer> descriptors) {
        long buffer = NativeThread.current().buffer();
        Memory.write(buffer, header(buffer, CONTROL, DATA_BYTES, DATA - CONTROL));
        long count = Libc.RECVMSG.call(socket, buffer, MSG_CMSG_CLOEXEC);
        if (count <= 0) {
            return count == -EINTR;
        }
        ByteBuffer received = Memory.struct(buffer, DATA + (int) count);
        bytes.write(received.array(), received.arrayOffset() + DATA, (int) count);
        if (received.getLong(CONTROL_LENGTH) > 0) {
            for (int at = RIGHTS; at < CONTROL + received.getLong(CONTROL); at += Integer.BYTES) {
                descriptors.add(received.getInt(at));
            }
        }
        return true;
    }

    /** Fills in the header and the vector, and leaves the position at the control data. */
    private static ByteBuffer header(long buffer, int size, int dataBytes, int controlBytes) {
        ByteBuffer header = Memory.newStruct(size).putLong(0).putLong(0);
        header.putLong(buffer + VECTOR).putLong(1);
        header.putLong(buffer + CONTROL).putLong(controlBytes).putLong(0);
        return header.putLong(buffer + DATA).putLong(dataBytes);
    }
}
