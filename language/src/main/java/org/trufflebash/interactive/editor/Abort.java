package org.trufflebash.interactive.editor;

/** Gives up the running function, with its argument and any macro, and rings the bell. */
public final class Abort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Abort() {
        super(null, null, false, false);
    }
}
