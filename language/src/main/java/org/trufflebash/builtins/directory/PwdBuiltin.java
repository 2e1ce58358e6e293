package org.trufflebash.builtins.directory;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.expand.Conditions;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** {@code pwd}. */
public final class PwdBuiltin extends Builtin {
    public PwdBuiltin() {
        super("pwd", "LP", "pwd [-LP]");
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        boolean posix = shell.isOn(Option.POSIX);
        String path = shell.directory();
        boolean stale = path.isEmpty() || (posix && !Conditions.FileComparison.SAME.test(shell, path, "."));
        if (stale || WorkingDirectory.isPhysical(call)) {
            path = new WorkingDirectory(call).physical();
        }
        if (path == null) {
            return 1;
        }
        if (posix && call.has('P')) {
            shell.variables().set("PWD", path);
        }
        call.println(path);
        return 0;
    }
}
