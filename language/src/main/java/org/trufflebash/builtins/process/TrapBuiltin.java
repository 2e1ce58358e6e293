package org.trufflebash.builtins.process;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.os.Signal;
import org.trufflebash.os.process.Signals;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.option.Option;
import org.trufflebash.text.Quoting;
import org.trufflebash.text.Text;

/** {@code trap}: sets and lists the actions for signals and other conditions. */
public final class TrapBuiltin extends Builtin {
    public TrapBuiltin() {
        super("trap", "lp", "trap [-lp] [[arg] signal_spec ...]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        List<String> operands = call.operands();
        if (call.has('l')) {
            call.print(SignalNames.listing(false));
            return 0;
        }
        if (operands.isEmpty()) {
            boolean all = call.has('p') && call.shell().isOn(Option.POSIX);
            for (int condition = 0; condition < Traps.COUNT; condition++) {
                show(call, condition, all);
            }
            return 0;
        }
        if (call.has('p')) {
            return forEach(
                    call,
                    operands,
                    condition -> show(call, condition, call.shell().isOn(Option.POSIX)));
        }
        String first = operands.getFirst();
        boolean alone = operands.size() == 1;
        if (SignalNames.parse(first) >= 0
                && (Text.isDigits(first) || (alone && !call.shell().isOn(Option.POSIX)))) {
            return forEach(call, operands, condition -> set(call.shell(), condition, null));
        }
        if (alone) {
            throw call.usageError("");
        }
        String action = first.equals("-") ? null : first;
        return forEach(call, operands.subList(1, operands.size()), condition -> set(call.shell(), condition, action));
    }

    private static int forEach(Invocation call, List<String> specs, IntConsumer action) {
        int status = 0;
        for (String spec : specs) {
            int condition = SignalNames.parse(spec);
            if (condition < 0) {
                call.report(SignalNames.invalid(spec));
                status = 1;
            } else {
                action.accept(condition);
            }
        }
        return status;
    }

    private static void show(Invocation call, int condition, boolean evenIfDefault) {
        String action = call.shell().traps().listed(condition);
        if (action != null || evenIfDefault) {
            String name = SignalNames.name(condition, !call.shell().isOn(Option.POSIX));
            call.println("trap -- " + (action == null ? "-" : Quoting.single(action)) + " " + name);
        }
    }

    private static void set(Shell shell, int condition, @Nullable String action) {
        if (shell.traps().isIgnoredForGood(condition)) {
            return;
        }
        shell.traps().set(condition, action);
        if (condition != Traps.EXIT && condition <= Signal.MAX) {
            shell.process().signals().set(condition, disposition(shell, condition, action));
        }
        if (condition == Signal.CHLD) {
            shell.process().lineage().takeEndedChildren();
        }
        shell.reviewAttention();
    }

    private static Signals.Disposition disposition(Shell shell, int signal, @Nullable String action) {
        if (action == null) {
            return signal == Signal.INT && shell.isInteractive()
                    ? Signals.Disposition.CATCH
                    : Signals.Disposition.DEFAULT;
        }
        return action.isEmpty() ? Signals.Disposition.IGNORE : Signals.Disposition.CATCH;
    }
}
