package org.trufflebash.builtins.io;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.builtins.io.format.Formatter;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.text.Text;

/** {@code printf}. */
public final class PrintfBuiltin extends Builtin {
    public PrintfBuiltin() {
        super("printf", "v:", "printf [-v var] format [arguments]");
    }

    @Override
    public boolean writesThroughPrefix() {
        return true;
    }

    @Override
    protected int run(Invocation call) {
        String variable = call.value('v');
        if (variable != null && !Operands.isAssignable(call.shell(), variable)) {
            throw call.failure(Assignments.invalidName(variable).message(), Invocation.USAGE_STATUS);
        }
        if (call.count() == 0) {
            throw call.usageError("");
        }
        Formatter formatter = new Formatter(call, variable == null);
        String text = formatter.format();
        if (variable == null) {
            call.print(text);
        } else {
            Assignments.assignOperand(call.shell(), variable, Text.before(text, '\0'));
        }
        return formatter.status();
    }

    @Override
    public BuiltinNode createNode() {
        return PrintfNodeGen.create(this);
    }
}
