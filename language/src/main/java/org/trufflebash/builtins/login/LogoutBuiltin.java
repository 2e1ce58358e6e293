package org.trufflebash.builtins.login;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.builtins.flow.ExitBuiltin;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** {@code logout}, which is {@code exit} for login shells only. */
public final class LogoutBuiltin extends Builtin {
    public LogoutBuiltin() {
        super("logout", NUMERIC, "logout [n]");
    }

    /** Runs what a login shell runs on {@code exit}, unless that is running already. */
    public static void runFiles(Shell shell) {
        if (shell.isOn(Option.LOGIN_SHELL)
                && !shell.isSubshell()
                && shell.facets().find(Leaving.class) == null) {
            shell.facets().get(Leaving.class, Leaving::new);
            StartupFile.run(shell, "~/.bash_logout");
            StartupFile.run(shell, "/etc/bash.bash_logout");
        }
    }

    @Override
    protected int run(Invocation call) {

        if (!call.shell().isOn(Option.LOGIN_SHELL)) {
            throw call.failure("not login shell: use `exit'");
        }
        return new ExitBuiltin().run(call.shell(), call.words());
    }

    /** Marks a shell that has begun to log out. */
    private static final class Leaving implements Facet {
        @Override
        public @Nullable Facet forSubshell() {
            return null;
        }
    }
}
