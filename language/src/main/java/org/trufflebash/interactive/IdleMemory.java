package org.trufflebash.interactive;

/** A service by which a launcher makes its JVM small while a prompt waits. An embedded shell leaves the heap to its host. */
public interface IdleMemory {
    /** Gives the system what is not in use. */
    void release();

    /** Prepares for work again. */
    void reclaim();
}
