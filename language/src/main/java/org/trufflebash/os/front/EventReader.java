package org.trufflebash.os.front;

import java.nio.ByteBuffer;
import org.trufflebash.os.Errno;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.SignalSink;
import org.trufflebash.os.libc.Libc;
import org.trufflebash.os.libc.Memory;
import org.trufflebash.os.libc.NativeThread;
import org.trufflebash.os.libc.ProcessStatusFile;

/** Passes on the signals that a front receives and the changes of its children, until that front is gone. */
record EventReader(Front front, int socket, SignalSink sink) implements Runnable {
    private static final int CHILD = 0;
    private static final int TERMINAL_SIGNAL = 2;
    private static final int DROPPED = 3;
    private static final int NOTHING = 4;
    private static final int SOL_SOCKET = 1;
    private static final int SO_RCVTIMEO = 20;
    private static final int STOP_CHECK_MICROS = 200_000;
    private static final int TIMED_OUT = -Errno.EAGAIN.number();

    /** Room for a whole number of events. */
    private static final int READ_BYTES = 1024 * 3 * Integer.BYTES;

    /** SIGSTOP makes no event, so whenever there has been none for a while the reader looks at the front. */
    static void watchForStop(int socket, boolean wanted) {
        ByteBuffer timeout = Memory.newStruct(2 * Long.BYTES).putLong(Long.BYTES, wanted ? STOP_CHECK_MICROS : 0);
        long address = Memory.write(NativeThread.current().buffer(), timeout);
        Libc.SETSOCKOPT.call(socket, SOL_SOCKET, SO_RCVTIMEO, address, 2 * Long.BYTES, 0);
    }

    @Override
    public void run() {
        try {
            long buffer = NativeThread.current().buffer();
            long count;
            do {
                count = Libc.READ.call(socket, buffer, READ_BYTES);
                dispatch(Memory.struct(buffer, (int) Math.max(count, 0)));
                // Only the socket of the shell's own front times out. The stop of a stand-in is reported by its parent.
                if (count == TIMED_OUT && ProcessStatusFile.isStopped(front.pid())) {
                    sink.stopped();
                }
            } while (count > 0 || count == -Channel.EINTR || count == TIMED_OUT);
        } finally {
            front.holdings().close();
            front.ended(sink);
        }
    }

    private void dispatch(ByteBuffer events) {
        while (events.hasRemaining()) {
            int kind = events.getInt();
            int pid = events.getInt();
            int value = events.getInt();
            if (kind == CHILD) {
                front.childChanged(pid, WaitStatus.decode(value));
            } else if (kind == DROPPED) {
                front.holdings().dropped(value);
            } else if (kind != NOTHING && !front.isOwnShell(pid)) {
                sink.signal(value, kind == TERMINAL_SIGNAL);
            }
        }
    }
}
