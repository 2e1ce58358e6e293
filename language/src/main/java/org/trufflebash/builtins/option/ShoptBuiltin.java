package org.trufflebash.builtins.option;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** {@code shopt}. */
public final class ShoptBuiltin extends Builtin {
    public ShoptBuiltin() {
        super("shopt", "psuoq", "shopt [-pqsu] [-o] [optname ...]");
    }

    @Override
    protected int run(Invocation call) {
        if (call.has('s') && call.has('u')) {
            throw call.failure("cannot set and unset shell options simultaneously");
        }
        Option.Group group = call.has('o') ? Option.Group.SET : Option.Group.SHOPT;
        boolean choosing = call.has('s') || call.has('u');
        if (call.count() == 0) {
            List<Option> listed = new ArrayList<>(Option.in(group));
            listed.removeIf(option -> choosing && call.shell().isOn(option) != call.has('s'));
            show(call, listed);
            return 0;
        }
        int status = 0;
        for (String label : call.operands()) {
            Option option = Option.named(group, label);
            if (option == null) {
                call.report(label + (call.has('o') ? ": invalid option name" : ": invalid shell option name"));
                // Bash 5.2 overlooks the failure of shopt -so.
                status = choosing && call.has('o') ? status : 1;
            } else if (choosing) {
                change(call.shell(), option, call.has('s'));
            } else {
                show(call, List.of(option));
                status = call.shell().isOn(option) ? status : 1;
            }
        }
        return status;
    }

    private static void change(Shell shell, Option option, boolean on) {
        if (option != Option.LOGIN_SHELL && option != Option.RESTRICTED_SHELL) {
            shell.setOption(option, on);
        }
    }

    private static void show(Invocation call, List<Option> options) {
        StringBuilder lines = new StringBuilder();
        for (Option option : options) {
            lines.append(OptionListing.of(call.shell(), option, call.has('p')));
        }
        call.print(call.has('q') ? "" : lines.toString());
    }
}
