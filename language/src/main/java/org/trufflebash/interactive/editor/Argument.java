package org.trufflebash.interactive.editor;

import org.trufflebash.text.Text;

/** The numeric argument of the next function. */
public final class Argument {
    private static final int LARGEST = 1_000_000;
    private static final int UNIVERSAL_FACTOR = 4;

    private int magnitude = 1;
    private int sign = 1;
    private boolean explicit;

    void reset() {
        magnitude = 1;
        sign = 1;
        explicit = false;
    }

    public int value() {
        return magnitude * sign;
    }

    void set(int value) {
        magnitude = Math.abs(value);
        sign = value < 0 ? -1 : 1;
    }

    /** Tells whether digits were typed. */
    public boolean isExplicit() {
        return explicit;
    }

    /** Takes a digit, or a minus sign before any digit. Returns false for all other keys. */
    boolean accept(int key) {
        if (Text.isDigit(key)) {
            magnitude = (explicit ? magnitude * 10 : 0) + key - '0';
            explicit = true;
            checkSize();
            return true;
        }
        if (key == '-' && !explicit) {
            magnitude = 1;
            sign = -1;
            return true;
        }
        return false;
    }

    /** Ends the typing of an argument. A minus sign alone stands for -1. */
    void finish() {
        explicit |= value() == -1;
    }

    void multiply() {
        magnitude *= UNIVERSAL_FACTOR;
        checkSize();
    }

    private void checkSize() {
        if (magnitude > LARGEST) {
            throw new Abort();
        }
    }
}
