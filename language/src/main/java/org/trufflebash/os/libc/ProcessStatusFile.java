package org.trufflebash.os.libc;

import org.trufflebash.os.OsException;
import org.trufflebash.text.Text;

/** What {@code /proc/PID/status} says about the JVM or its front. */
public final class ProcessStatusFile {
    private ProcessStatusFile() {}

    /** Returns the JVM's umask, which the system call could read only by changing it. */
    static int umask() {
        return Integer.parseInt(field("self", "Umask"), 8);
    }

    /** Returns the JVM's effective capabilities. */
    static long capabilities() {
        return Long.parseUnsignedLong(field("self", "CapEff"), 16);
    }

    public static boolean isStopped(int pid) {
        try {
            return field(Integer.toString(pid), "State").startsWith("T");
        } catch (OsException gone) {
            return false;
        }
    }

    private static String field(String process, String name) {
        NativeThread thread = NativeThread.current();
        long path = thread.path("/proc/".concat(process).concat("/status"));
        int fd = Libc.check(Libc.OPENAT.call(Linux.AT_FDCWD, path, Linux.O_CLOEXEC));
        long count = Libc.READ.call(fd, thread.buffer(), NativeThread.BUFFER_BYTES);
        Libc.CLOSE.call(fd);
        String text = Text.fromBytes(Memory.bytes(thread.buffer(), Libc.check(count)));
        int start = text.indexOf('\t', text.indexOf('\n' + name + ':')) + 1;
        return text.substring(start, text.indexOf('\n', start));
    }
}
