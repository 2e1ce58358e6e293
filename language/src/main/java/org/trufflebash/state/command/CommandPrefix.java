package org.trufflebash.state.command;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;

/** Notes that {@code command} is running a special builtin, whose errors then do not end a shell in POSIX mode. */
public final class CommandPrefix implements Facet {
    private int depth;

    public static boolean isActive(Shell shell) {
        CommandPrefix demotion = shell.facets().find(CommandPrefix.class);
        return demotion != null && demotion.depth > 0;
    }

    /** Runs a command with special builtins demoted. */
    public static int during(Shell shell, IntSupplier command) {
        CommandPrefix demotion = shell.facets().get(CommandPrefix.class, CommandPrefix::new);
        demotion.depth++;
        try {
            return command.getAsInt();
        } finally {
            demotion.depth--;
        }
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
