package org.trufflebash.builtins.process;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.os.Signal;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** {@code suspend}: stops the shell until it is continued. */
public final class SuspendBuiltin extends Builtin {
    public SuspendBuiltin() {
        super("suspend", "f", "suspend [-f]");
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (!call.has('f') && !SubshellOrigin.hasJobControl(shell)) {
            throw call.failure("cannot suspend: no job control");
        }
        if (!call.has('f') && shell.isOn(Option.LOGIN_SHELL)) {
            throw call.failure("cannot suspend a login shell");
        }
        shell.process().signals().post(Signal.STOP);
        shell.process().signals().takeDefaultActions();
        return 0;
    }
}
