package org.trufflebash.launcher;

/** The descriptors that the front gave this JVM, as {@code jvm.h} lists them. The methods are in {@code server.c}. */
final class Sockets {
    /** The connection to the front that started this JVM. */
    static final int FIRST_CONNECTION = 3;

    static final int FOR_EVER = -1;

    static {
        System.loadLibrary("tbash");
    }

    private Sockets() {}

    /** Waits for a further front with the same user, rights and view as this JVM. Returns -1 if none can come. */
    static native int accept();

    /** Hears from a further front the proof that it is no more confined than this JVM. */
    static native boolean knowsSecret(int connection);

    /** Makes further fronts start JVMs of their own, and not wait for this one. */
    static native void refuseFronts();

    /** Tells the front that this JVM is about to end, so that it can wait for that. */
    static native void announceEnd(int connection);

    static native void close(int connection);

    /** Waits until this JVM is no longer wanted, for a time or {@link #FOR_EVER}. */
    static native void awaitOwner(int millis);

    /** Waits until the other end of a connection is closed. */
    static native void awaitHangUp(int connection);

    static native void removeSocketFile();
}
