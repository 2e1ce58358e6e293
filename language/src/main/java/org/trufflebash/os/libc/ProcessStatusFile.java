package org.trufflebash.os.libc;

import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Text;

/** What {@code /proc/PID/status} says about the JVM or its front. */
public final class ProcessStatusFile {
    private ProcessStatusFile() {}

    /** Returns the JVM's umask, which the system call could read only by changing it. */
    static int umask() {
        return umaskIn(read("self"));
    }

    static int umaskIn(String status) {
        String umask = field(status, "Umask");
        return umask == null ? JvmUmask.VALUE : Integer.parseInt(umask, 8);
    }

    /** Returns the JVM's effective capabilities. */
    static long capabilities() {
        String set = field(read("self"), "CapEff");
        return set != null ? Long.parseUnsignedLong(set, 16) : Libc.GETEUID.call() == 0 ? -1 : 0;
    }

    public static boolean isStopped(int pid) {
        String state = field(read(Integer.toString(pid)), "State");
        return state != null && state.startsWith("T");
    }

    /** Returns nothing if the file is missing. */
    private static String read(String process) {
        NativeThread thread = NativeThread.current();
        long path = thread.path("/proc/".concat(process).concat("/status"));
        long fd = Libc.OPENAT.call(Linux.AT_FDCWD, path, Linux.O_CLOEXEC);
        if (fd < 0) {
            return "";
        }
        long count = Libc.READ.call(fd, thread.buffer(), NativeThread.BUFFER_BYTES);
        Libc.CLOSE.call(fd);
        return Text.fromBytes(Memory.bytes(thread.buffer(), (int) Math.max(count, 0)));
    }

    private static @Nullable String field(String text, String name) {
        int line = text.indexOf('\n' + name + ":\t");
        int end = text.indexOf('\n', line + 1);
        return line < 0 || end < 0 ? null : text.substring(text.indexOf('\t', line) + 1, end);
    }
}
