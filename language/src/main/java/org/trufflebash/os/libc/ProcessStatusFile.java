package org.trufflebash.os.libc;

import org.trufflebash.text.Text;

/** What {@code /proc/self/status} says about the JVM. */
final class ProcessStatusFile {
    private ProcessStatusFile() {}

    static String field(String name) {
        NativeThread thread = NativeThread.current();
        int fd = Libc.check(Libc.OPENAT.call(Linux.AT_FDCWD, thread.path("/proc/self/status"), Linux.O_CLOEXEC));
        long count = Libc.READ.call(fd, thread.buffer(), NativeThread.BUFFER_BYTES);
        Libc.CLOSE.call(fd);
        String text = Text.fromBytes(Memory.bytes(thread.buffer(), Libc.check(count)));
        int start = text.indexOf('\t', text.indexOf('\n' + name + ':')) + 1;
        return text.substring(start, text.indexOf('\n', start));
    }
}
