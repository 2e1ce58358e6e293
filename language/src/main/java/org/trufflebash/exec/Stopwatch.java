package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.os.CpuTimes;
import org.trufflebash.os.process.OperatingSystem;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellLocale;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.text.Text;

/** Measures a pipeline for {@code time}, and prints the result as {@code TIMEFORMAT} says. */
public final class Stopwatch {
    private static final String DEFAULT_FORMAT = "\nreal\t%3lR\nuser\t%3lU\nsys\t%3lS";
    private static final String POSIX_FORMAT = "real %2R\nuser %2U\nsys %2S";
    private static final int MILLI_DIGITS = 3;
    private static final long MICROS_PER_SECOND = 1_000_000;

    private final Shell shell;
    private final CpuTimes startTimes;
    private final long startNanos;

    private Stopwatch(Shell shell) {
        this.shell = shell;
        startTimes = times();
        startNanos = System.nanoTime();
    }

    @TruffleBoundary
    public static Stopwatch start(Shell shell) {
        return new Stopwatch(shell);
    }

    private CpuTimes times() {
        OperatingSystem system = shell.process().system();
        return system.info().ownTimes().plus(system.childTimes());
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    public void report(boolean posix) {
        long real = (System.nanoTime() - startNanos) / 1000;
        String format = posix ? POSIX_FORMAT : shell.variables().get("TIMEFORMAT");
        if (format == null) {
            format = shell.isOn(Option.POSIX) ? DEFAULT_FORMAT.replace("%3l", "%2l") : DEFAULT_FORMAT;
        }
        if (!format.isEmpty() && !shell.process().hasEnded()) {
            print(format, real, times().minus(startTimes));
        }
    }

    private void print(String format, long real, CpuTimes used) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < format.length(); i++) {
            if (format.charAt(i) != '%' || i + 1 == format.length()) {
                text.append(format.charAt(i));
            } else if (format.charAt(++i) == '%') {
                text.append('%');
            } else if (format.charAt(i) == 'P') {
                long percent = real == 0 ? 0 : 100 * MICROS_PER_SECOND * (used.user() + used.system()) / real;
                text.append(seconds(shell, percent, 2, false));
            } else {
                int digits = Text.isDigit(format.charAt(i)) ? format.charAt(i++) - '0' : MILLI_DIGITS;
                boolean minutes = format.startsWith("l", i);
                i += minutes ? 1 : 0;
                char which = i < format.length() ? format.charAt(i) : ' ';
                if ("RUS".indexOf(which) < 0) {
                    shell.report("TIMEFORMAT: `" + which + "': invalid format character");
                    return;
                }
                long micros = which == 'R' ? real : which == 'U' ? used.user() : used.system();
                text.append(seconds(shell, micros, Math.min(digits, MILLI_DIGITS), minutes));
            }
        }
        Diagnostics.print(shell, text + "\n");
    }

    /** Formats microseconds as {@code 61.50}, or with minutes as {@code 1m1.50s}. */
    public static String seconds(Shell shell, long micros, int digits, boolean minutes) {
        long whole = micros / MICROS_PER_SECOND;
        String fraction =
                Long.toString(MICROS_PER_SECOND + micros % MICROS_PER_SECOND).substring(1, 1 + digits);
        String tail = digits == 0 ? "" : ShellLocale.numbers(shell).point() + fraction;
        return minutes ? whole / 60 + "m" + whole % 60 + tail + "s" : whole + tail;
    }
}
