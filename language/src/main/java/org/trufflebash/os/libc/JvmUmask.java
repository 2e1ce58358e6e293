package org.trufflebash.os.libc;

/** The umask of a JVM, which the system call can read only by changing it for a moment. */
final class JvmUmask {
    /** Meanwhile another thread's new file is private, which is the safe way to be wrong. */
    private static final int PRIVATE = 0b000_111_111;

    static final int VALUE = read();

    private JvmUmask() {}

    private static int read() {
        int umask = (int) Libc.UMASK.call(PRIVATE);
        Libc.UMASK.call(umask);
        return umask;
    }
}
