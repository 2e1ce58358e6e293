package org.trufflebash.launcher.interactive;

import java.util.function.Function;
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
        return withScreen(shell, idle -> idle.edit(prompt, initial, deadline));
    }

    @Override
    public @Nullable String replay(Shell shell, StringBuilder keys, String initial) {
        return withScreen(shell, idle -> idle.replay(keys, initial));
    }

    private @Nullable String withScreen(Shell shell, Function<Screen, @Nullable String> editing) {
        // A key bound to a shell command can run read -e while a line is being edited.
        Screen idle = screen != null ? screen : Screen.open(shell);
        screen = null;
        try {
            return editing.apply(idle);
        } finally {
            screen = idle;
        }
    }
}
