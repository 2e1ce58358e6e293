package org.trufflebash.builtins.interactive.editing;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;

/** Reads lines from a terminal. The language has no implementation; a launcher provides one as a service. */
public interface LineEditor {
    /** Says that the deadline passed before the line was complete. */
    final class Timeout extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Timeout() {
            super(null, null, false, false);
        }
    }

    /**
     * Reads a line from standard input, showing it on standard error. Returns it without its newline, or null at the
     * end of input. Pasted text can have newlines within it.
     *
     * @param initial the text that the line starts with
     * @param deadline a {@link org.trufflebash.os.Deadline}
     */
    @Nullable
    String readLine(Shell shell, String prompt, String initial, long deadline);

    /**
     * Edits a line without showing anything, for input that is no terminal. The keys come from the front of {@code keys},
     * which loses them, and then from standard input.
     */
    @Nullable
    String replay(Shell shell, StringBuilder keys, String initial);
}
