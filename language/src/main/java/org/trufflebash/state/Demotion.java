package org.trufflebash.state;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Notes that {@code command} is running a special builtin, whose errors then do not end a shell in POSIX mode. */
public final class Demotion implements Facet {
    private int depth;

    public static boolean isActive(Shell shell) {
        Demotion demotion = shell.facets().find(Demotion.class);
        return demotion != null && demotion.depth > 0;
    }

    /** Runs a command with special builtins demoted. */
    public static int during(Shell shell, IntSupplier command) {
        Demotion demotion = shell.facets().get(Demotion.class, Demotion::new);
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
