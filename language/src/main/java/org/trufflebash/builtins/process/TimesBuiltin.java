package org.trufflebash.builtins.process;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.Stopwatch;
import org.trufflebash.os.CpuTimes;
import org.trufflebash.os.process.OperatingSystem;
import org.trufflebash.state.Shell;

/** {@code times}: prints the processor time of the shell and of its children. */
public final class TimesBuiltin extends Builtin {
    private static final int DIGITS = 3;

    public TimesBuiltin() {
        super("times", "", "times", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        OperatingSystem system = call.shell().process().system();
        call.print(line(call.shell(), system.info().ownTimes()) + line(call.shell(), system.childTimes()));
        return 0;
    }

    private static String line(Shell shell, CpuTimes times) {
        return Stopwatch.seconds(shell, times.user(), DIGITS, true) + " "
                + Stopwatch.seconds(shell, times.system(), DIGITS, true) + "\n";
    }
}
