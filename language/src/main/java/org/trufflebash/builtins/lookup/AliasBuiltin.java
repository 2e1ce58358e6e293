package org.trufflebash.builtins.lookup;

import java.util.TreeMap;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.Commands;
import org.trufflebash.state.option.Option;
import org.trufflebash.text.Quoting;

/** {@code alias}. */
public final class AliasBuiltin extends Builtin {

    public AliasBuiltin() {
        super("alias", "p", "alias [-p] [name[=value] ... ]");
    }

    @Override
    protected int run(Invocation call) {
        if (call.count() == 0 || call.has('p')) {
            TreeMap<String, String> sorted =
                    new TreeMap<>(call.shell().commands().aliases());
            if (sorted.isEmpty()) {
                return 0;
            }
            sorted.forEach((name, value) -> show(call, name, value));
        }
        int status = 0;
        for (String operand : call.operands()) {
            int equals = operand.indexOf('=');
            boolean done = equals > 0
                    ? define(call, operand.substring(0, equals), operand.substring(equals + 1))
                    : look(call, operand);
            status = done ? status : 1;
        }
        return status;
    }

    private static boolean define(Invocation call, String name, String value) {
        if (!Commands.isAliasName(name)) {
            call.report("`" + name + "': invalid alias name");
            return false;
        }
        Shell shell = call.shell();
        shell.commands().setAlias(name, value);
        return true;
    }

    private static boolean look(Invocation call, String name) {
        String value = call.shell().commands().aliases().get(name);
        if (value == null) {
            call.report(name + ": not found");
            return false;
        }
        show(call, name, value);
        return true;
    }

    private static void show(Invocation call, String name, String value) {
        boolean reusable = call.has('p') || !call.shell().isOn(Option.POSIX);
        String command = name.startsWith("-") ? "alias -- " : "alias ";
        call.println((reusable ? command : "") + name + "=" + Quoting.single(value));
    }
}
