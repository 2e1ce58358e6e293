package org.trufflebash.interactive;

import org.jspecify.annotations.Nullable;
import org.trufflebash.history.History;
import org.trufflebash.interactive.editor.Editor;
import org.trufflebash.interactive.editor.Request;
import org.trufflebash.interactive.keymap.Keymaps;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;

/** A shell's line editor, which is made when it is first needed. */
public final class LineEditor implements Facet {
    /** Says that the deadline passed before the line was complete. */
    public static final class Timeout extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Timeout() {
            super(null, null, false, false);
        }
    }

    private final ShellConsole console;
    private final Editor editor;
    private boolean busy;

    private LineEditor(Shell shell) {
        console = new ShellConsole(shell);
        editor = new Editor(
                console, Keymaps.of(shell), History.of(shell), made -> new ShellApplication(shell, console, made));
    }

    /** Tells whether a descriptor leads to a terminal that the editor can draw on. */
    public static boolean suits(Shell shell, int fd) {
        return shell.process().isatty(fd) && !"dumb".equals(shell.variables().get("TERM"));
    }

    /**
     * Reads a line from a descriptor, showing it on standard error. Returns null at the end of input.
     *
     * @param deadline a {@link org.trufflebash.os.Deadline}
     * @param command whether the line is a command, to be coloured and completed as one
     */
    public static @Nullable String readLine(Shell shell, int fd, Request request, long deadline, boolean command) {
        LineEditor known = shell.facets().find(LineEditor.class);
        if (known == null) {
            known = shell.facets().get(LineEditor.class, () -> new LineEditor(shell));
        }
        // A key bound to a shell command can run read -e while a line is being edited.
        LineEditor idle = known.busy ? new LineEditor(shell) : known;
        idle.busy = true;
        idle.console.acquire(idle.editor, fd, deadline, command);
        try {
            String line = idle.editor.readLine(request);
            idle.console.setInputEnded(line == null);
            if (line == null || request.silent() || !idle.console.keys().echo()) {
                idle.console.releaseOnOpenRow();
            }
            return line;
        } catch (ProcessKilled killed) {
            if (killed.signal() == Signal.KILL) {
                idle.console.abandon();
            }
            throw killed;
        } finally {
            idle.busy = false;
            idle.console.release();
        }
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
