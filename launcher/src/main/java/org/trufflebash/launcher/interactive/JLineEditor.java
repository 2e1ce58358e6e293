package org.trufflebash.launcher.interactive;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.interactive.editing.LineEditor;
import org.trufflebash.state.Shell;

/** The service through which a shell finds this editor. */
public final class JLineEditor implements LineEditor {
    private @Nullable Screen screen;

    /** Called by the service loader. */
    public JLineEditor() {}

    @Override
    public @Nullable String readLine(Shell shell, String prompt, String initial, long deadline) {
        // A key bound to a shell command can run read -e while a line is being edited.
        Screen idle = screen != null ? screen : Screen.open(shell);
        screen = null;
        try {
            return idle.edit(prompt, initial, deadline);
        } finally {
            screen = idle;
        }
    }
}
