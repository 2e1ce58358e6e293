package org.trufflebash.launcher;

/** The descriptors that the front gave this JVM, as {@code jvm.h} lists them. The methods are in {@code server.c}. */
final class Sockets {
    /** The connection to the front that started this JVM. */
    static final int FIRST_CONNECTION = 3;

    static {
        System.loadLibrary("tbash");
    }

    private Sockets() {}

    /** Waits for a further front with the same user, rights and view as this JVM. Returns -1 if none can come. */
    static native int accept();

    static native void close(int connection);

    /** Waits for a time, or until the process that owns this JVM has ended. A resident JVM has no owner. */
    static native void awaitOwner(int millis);

    static native void removeSocketFile();
}
