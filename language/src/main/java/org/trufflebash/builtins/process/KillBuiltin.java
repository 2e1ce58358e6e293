package org.trufflebash.builtins.process;

import java.util.List;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.exec.job.Job;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/** {@code kill}: signals processes and jobs, and translates signal names. */
public final class KillBuiltin extends Builtin {
    public KillBuiltin() {
        super("kill", IRREGULAR, "kill [-s sigspec | -n signum | -sigspec] pid | jobspec ... or kill -l [sigspec]");
    }

    @Override
    protected int run(Invocation call) {

        String spec = null;
        boolean listing = false;
        int next = 0;
        while (next < call.count() && call.operand(next).startsWith("-")) {
            String word = call.operand(next++);
            if (word.equals("--")) {
                break;
            } else if (word.equals("-l") || word.equals("-L")) {
                listing = true;
            } else if (word.equals("-s") || word.equals("-n")) {
                if (next == call.count()) {
                    throw call.failure(word + ": option requires an argument");
                }
                spec = call.operand(next++);
            } else if (word.equals("-?")) {
                throw call.usageError("");
            } else if (spec == null) {
                spec = word.substring(hasAttachedValue(word) ? 2 : 1);
            } else {
                // After the signal, a dash starts the number of a process group.
                next--;
                break;
            }
        }
        List<String> operands = call.operands().subList(next, call.count());
        return listing ? list(call, operands) : send(call, spec == null ? "TERM" : spec, operands);
    }

    private static boolean hasAttachedValue(String word) {
        return word.length() > 2
                && ((word.startsWith("-s") && Text.isNameStart(word.charAt(2)))
                        || (word.startsWith("-n") && Text.isDigit(word.charAt(2))));
    }

    /** POSIX knows the names only without their prefix. */
    private static int parse(Invocation call, String spec) {
        return call.shell().isOn(Option.POSIX) && spec.regionMatches(true, 0, "SIG", 0, "SIG".length())
                ? -1
                : SignalNames.parse(spec);
    }

    private static int list(Invocation call, List<String> specs) {
        if (specs.isEmpty()) {
            call.print(SignalNames.listing(call.shell().isOn(Option.POSIX)));
        }
        int status = 0;
        for (String spec : specs) {
            Long number = Values.parseInteger(spec);
            int signal = parse(
                    call,
                    number != null && number > WaitStatus.SIGNALLED
                            ? Long.toString(number - WaitStatus.SIGNALLED)
                            : spec);
            if (signal < 0) {
                call.report(SignalNames.invalid(spec));
                status = 1;
            } else if (number == null) {
                call.println(Integer.toString(signal));
            } else if (signal == 0 || Signal.name(signal) != null) {
                call.println(SignalNames.name(signal, false));
            }
        }
        return status;
    }

    private static int send(Invocation call, String spec, List<String> targets) {
        int signal = parse(call, spec);
        if (signal < 0 || signal > Signal.MAX) {
            throw call.failure(SignalNames.invalid(spec));
        }
        if (targets.isEmpty()) {
            throw call.usageError("");
        }
        boolean any = false;
        for (String target : targets) {
            any |= send(call, signal, target);
        }
        // A signal to the shell itself acts before the next command, and before this one's redirections are undone.
        call.shell().setStatus(any ? 0 : 1);
        call.shell().setLastArgument(targets.getLast());
        TrapRunner.runPending(call.shell());
        return any ? 0 : 1;
    }

    private static boolean send(Invocation call, int signal, String target) {
        Integer pid = JobOperands.pid(target);
        if (pid == null && !target.startsWith("%")) {
            call.report(
                    target.isEmpty()
                            ? "`': not a pid or valid job spec"
                            : target + ": arguments must be process or job IDs");
            return false;
        }
        Job job = pid == null ? JobOperands.find(call, target) : null;
        try {
            if (pid != null) {
                call.shell().process().kill(pid, signal);
            } else if (job != null) {
                job.signal(signal);
            }
            return pid != null || job != null;
        } catch (OsException e) {
            call.report("(" + (job != null ? Integer.toString(job.leader()) : target) + ") - " + e.getMessage());
            return false;
        }
    }
}
