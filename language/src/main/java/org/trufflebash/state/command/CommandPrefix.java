package org.trufflebash.state.command;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;

/** Notes that {@code command} is running a special builtin, whose errors then do not end a shell in POSIX mode. */
public final class CommandPrefix implements Facet {
    private int depth;

    public static boolean isActive(Shell shell) {
        CommandPrefix prefix = shell.facets().find(CommandPrefix.class);
        return prefix != null && prefix.depth > 0;
    }

    /** Runs a command with special builtins treated as regular ones. */
    public static int during(Shell shell, IntSupplier command) {
        CommandPrefix prefix = shell.facets().get(CommandPrefix.class, CommandPrefix::new);
        prefix.depth++;
        try {
            return command.getAsInt();
        } finally {
            prefix.depth--;
        }
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
