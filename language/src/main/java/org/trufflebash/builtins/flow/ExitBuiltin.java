package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.builtins.login.LogoutBuiltin;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.exec.job.JobControl;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.option.Option;

/** {@code exit}. */
public final class ExitBuiltin extends Builtin {
    public ExitBuiltin() {
        super("exit", NUMERIC, "exit [n]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (shell.isInteractive()) {
            Diagnostics.print(shell, shell.isOn(Option.LOGIN_SHELL) ? "logout\n" : "exit\n");
        }
        if (!JobControl.confirmExit(shell)) {
            return 1;
        }
        int status = Counts.status(call, TrapRunner.statusForExit(shell));
        LogoutBuiltin.runFiles(shell);
        boolean deferred = shell.functionDepth() == 0
                && shell.ownTextDepth() > 0
                && shell.traps().depth() == 0;
        throw deferred ? ExitException.deferred(status) : Lifecycle.exit(shell, status);
    }
}
