package org.trufflebash.builtins.lookup;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.Builtins;
import org.trufflebash.state.option.Option;

/** {@code enable}. Loadable builtins are C code that calls into bash itself, so none can be loaded here. */
public final class EnableBuiltin extends Builtin {
    public EnableBuiltin() {
        super("enable", "adnpsf:", "enable [-a] [-dnps] [-f filename] [name ...]");
    }

    @Override
    protected int run(Invocation call) {
        if ((call.has('f') || call.has('d')) && call.shell().isOn(Option.RESTRICTED)) {
            throw call.failure("restricted");
        } else if (call.count() == 0 || call.has('p')) {
            list(call);
            return 0;
        } else if (call.has('f')) {
            throw call.failure(
                    "cannot open shared object " + call.value('f') + ": loadable builtins are not supported");
        }
        int status = 0;
        for (String name : call.operands()) {
            status = change(call, name) ? status : 1;
        }
        return status;
    }

    private static boolean change(Invocation call, String name) {
        Shell shell = call.shell();
        boolean enabling = !call.has('n');
        if (!shell.evaluator().builtins().exists(name)) {
            call.report(name + ": not a shell builtin");
        } else if (call.has('d')) {
            call.report(name + ": not dynamically loaded");
        } else if (enabling && shell.commands().isDisabled(name) && shell.isOn(Option.RESTRICTED)) {
            call.report("restricted");
        } else {
            shell.commands().setEnabled(name, enabling);
            return true;
        }
        return false;
    }

    private static void list(Invocation call) {
        StringBuilder lines = new StringBuilder();
        Builtins builtins = call.shell().evaluator().builtins();
        for (String name : builtins.names()) {
            boolean disabled = call.shell().commands().isDisabled(name);
            boolean wanted = call.has('a') || disabled == call.has('n');
            if (wanted && (builtins.isSpecial(name) || !call.has('s'))) {
                lines.append(disabled ? "enable -n " : "enable ").append(name).append('\n');
            }
        }
        call.print(lines.toString());
    }
}
