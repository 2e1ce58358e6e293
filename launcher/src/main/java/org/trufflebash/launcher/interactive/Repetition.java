package org.trufflebash.launcher.interactive;

/** Counts how often in a row a function has been called, with no other key in between. */
final class Repetition {
    private final Screen screen;
    private long lastKey = Long.MIN_VALUE;
    private int count;

    Repetition(Screen screen) {
        this.screen = screen;
    }

    /** Notes a call, and returns the number of calls right before it. */
    int next() {
        count = screen.keyCount() == lastKey + 1 ? count + 1 : 0;
        lastKey = screen.keyCount();
        return count;
    }

    /** Makes the next call a first one. */
    void reset() {
        lastKey = Long.MIN_VALUE;
    }
}
