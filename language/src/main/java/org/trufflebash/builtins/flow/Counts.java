package org.trufflebash.builtins.flow;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;

/** The one optional number that {@code break}, {@code exit}, {@code return} and {@code shift} take. */
final class Counts {
    private Counts() {}

    /** Returns the operand, or null after reporting that it is no number. A second operand abandons the line. */
    static @Nullable Long parse(Invocation call, long otherwise) {
        if (call.count() == 0) {
            return otherwise;
        }
        Long number = Values.parseInteger(call.operand(0));
        if (number == null) {
            call.report(call.operand(0) + ": numeric argument required");
        } else if (call.count() > 1) {
            call.report("too many arguments");
            call.shell().finish(1);
            throw call.shell().isOn(Option.COMMAND_STRING) ? new ExitException(1) : new AbortException(true);
        }
        return number;
    }

    /** Returns the status that {@code exit} or {@code return} ends with. */
    static int status(Invocation call, int otherwise) {
        Long status = parse(call, otherwise);
        return status == null ? Invocation.USAGE_STATUS : status.intValue() & 0xFF;
    }
}
