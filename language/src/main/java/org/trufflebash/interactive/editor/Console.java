package org.trufflebash.interactive.editor;

import org.trufflebash.os.file.Terminal;
import org.trufflebash.text.Encoding;

/** What the editor needs of a terminal. */
public interface Console {
    int END_OF_INPUT = -1;
    int NO_KEY = -2;
    long FOR_EVER = -1;

    /** Returns the next byte, {@link #END_OF_INPUT}, or {@link #NO_KEY} once the milliseconds have passed. */
    int read(long timeoutMillis);

    void write(String bytes);

    Terminal.Size size();

    /** Returns the columns that a character takes, which is negative if it cannot be printed. */
    int width(int codePoint);

    Encoding encoding();

    /** Returns the keys that {@code stty} has given a meaning, and whether typing is shown. */
    Terminal.Keys keys();

    /** Says whether keys such as Ctrl-C send signals, or come as bytes. */
    void setSignalKeys(boolean on);

    /** Tells whether there is a screen to draw on. Without one, only the prompt and the finished line are written. */
    boolean hasScreen();
}
