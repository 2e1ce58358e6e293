package org.trufflebash.builtins.lookup;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.value.Values;

/** {@code caller}. */
public final class CallerBuiltin extends Builtin {
    public CallerBuiltin() {
        super("caller", "", "caller [expr]");
    }

    @Override
    protected int run(Invocation call) {
        CallFrame frame = call.shell().frame();
        if (frame == null) {
            return 1;
        } else if (call.count() == 0) {
            CallFrame caller = frame.caller();
            call.println(frame.shownCallLine(call.shell()) + " " + (caller == null ? "NULL" : caller.source()));
            return 0;
        }
        Long depth = Values.parseInteger(call.operand(0));
        if (depth == null) {
            throw call.usageError(call.operand(0) + ": invalid number");
        }
        for (long i = 0; i < depth && frame != null; i++) {
            frame = frame.caller();
        }
        CallFrame caller = frame == null || depth < 0 ? null : frame.caller();
        if (frame == null || caller == null) {
            return 1;
        }
        call.println(frame.shownCallLine(call.shell()) + " " + caller.name() + " " + caller.source());
        return 0;
    }
}
