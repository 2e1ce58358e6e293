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

    /** The keys that the terminal gives a meaning, each -1 if there is none, and whether it echoes. */
    record Keys(int interrupt, int erase, int kill, int endOfFile, int eraseWord, int literalNext, boolean echo) {
        public static final Keys WITHOUT_TERMINAL = new Keys(-1, -1, -1, '\004', -1, -1, true);
    }

    Modes saveModes();

    Keys keys();

    void setSignalKeys(boolean on);

    void setEcho(boolean echo);

    /** Chooses between input by lines, which the kernel lets the user edit, and by single bytes. */
    void setCanonical(boolean canonical);

    /** Prepares for a line editor: single bytes, no echo and no translation. */
    void setRaw();

    Size size();

    /** Returns the number of the device, by whatever name it was opened. */
    int device();
}
