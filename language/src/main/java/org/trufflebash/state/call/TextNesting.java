package org.trufflebash.state.call;

import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;

/**
 * Bounds the recursion of text that is evaluated as code: {@code eval}, sourced files and {@code x='${x@P}'}. A stack
 * overflow would end these too, but only after a minute of garbage collection.
 */
public final class TextNesting {
    /** A function that calls itself through {@code eval} meets its own limit first, whose message names it. */
    private static final int DEEPEST = 25_000;

    private static final int CHECKED_EVERY = 32;

    private TextNesting() {}

    /** Goes one level deeper, or reports that it cannot and abandons the whole command line. */
    public static void enter(Shell shell) {
        if (shell.textDepth() > DEEPEST) {
            shell.process().lineage().noteExhaustion();
            shell.report("maximum evaluation nesting level exceeded (" + DEEPEST + ")");
            shell.finish(1);
            throw new AbortException(true);
        }
        if (shell.textDepth() % CHECKED_EVERY == CHECKED_EVERY - 1) {
            Checkpoint.pass();
        }
        shell.setTextDepth(shell.textDepth() + 1);
    }

    public static int depth(Shell shell) {
        return shell.textDepth();
    }

    public static void leave(Shell shell) {
        shell.setTextDepth(shell.textDepth() - 1);
    }
}
