package org.trufflebash.os.file;

/** A terminal behind a descriptor. */
public interface Terminal {
    /** The name under which each process finds its own terminal. */
    String CONTROLLING = "/dev/tty";

    /** A saved copy of a terminal's modes. */
    interface Modes {
        void restore();
    }

    /** The dimensions of a window, in characters. */
    record Size(int rows, int columns) {}

    Modes saveModes();

    void setEcho(boolean echo);

    /** Chooses between input by lines, which the kernel lets the user edit, and by single bytes. */
    void setCanonical(boolean canonical);

    /** Prepares for a line editor: single bytes, no echo, no translation, and no signals from keys. */
    void setRaw();

    Size size();

    /** Returns the number of the device, by whatever name it was opened. */
    int device();
}
