package org.trufflebash.launcher;

/** What a JVM was started for, which decides when it ends. */
enum Mode {
    /** One script and the shells that it starts. After {@code exec}, the new program has a moment to start one. */
    PRIVATE(2000),

    /** The same with options. The front waits for the JVM, so that what tools print comes before the shell's exit. */
    ATTENDED(0),

    /** All scripts of one user. */
    RESIDENT(15 * 60 * 1000);

    private final int idleMillis;

    Mode(int idleMillis) {
        this.idleMillis = idleMillis;
    }

    int idleMillis() {
        return idleMillis;
    }
}
