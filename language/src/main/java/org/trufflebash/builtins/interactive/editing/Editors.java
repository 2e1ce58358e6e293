package org.trufflebash.builtins.interactive.editing;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;

/** Holds a shell's line editor, which is loaded when it is first needed. */
public final class Editors implements Facet {
    private final @Nullable LineEditor editor = ServiceLoader.load(LineEditor.class, LineEditor.class.getClassLoader())
            .findFirst()
            .orElse(null);

    private Editors() {}

    /** Returns null unless the shell reads from a terminal that can be drawn on, and an editor is installed. */
    public static @Nullable LineEditor find(Shell shell) {
        boolean usable = shell.process().isatty(Shell.STDIN)
                && shell.process().isatty(Shell.STDERR)
                && !"dumb".equals(shell.variables().get("TERM"));
        return usable ? installed(shell) : null;
    }

    /** Returns the shell's editor, whatever its input is, or null if none is installed. */
    public static @Nullable LineEditor installed(Shell shell) {
        return shell.facets().get(Editors.class, Editors::new).editor;
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
