package org.trufflebash.builtins.process;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobSpec;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;

/** Reads the operands that name jobs and processes. */
final class JobOperands {
    private JobOperands() {}

    /** Returns the job that a spec names, or with null the current one. If there is none, says so and returns null. */
    static @Nullable Job find(Invocation call, @Nullable String spec) {
        Job job = spec == null ? JobTable.of(call.shell()).current() : JobSpec.find(call.shell(), spec, call::report);
        if (job == null) {
            call.report((spec == null ? "current" : spec) + ": no such job");
        }
        return job;
    }

    /** Like {@link #find}, but a number is the pid of one of the job's processes. */
    static @Nullable Job findByPidOrSpec(Invocation call, String operand) {
        Integer pid = pid(operand);
        if (pid == null) {
            return find(call, operand);
        }
        Job job = JobTable.of(call.shell()).withPid(pid);
        if (job == null) {
            call.report(operand + ": no such job");
        }
        return job;
    }

    /** Returns a job that {@code fg} or {@code bg} can resume, or says why not and returns null. */
    static @Nullable Job findResumable(Invocation call, @Nullable String spec) {
        if (!SubshellOrigin.hasJobControl(call.shell())) {
            boolean substitution = call.shell().isOn(Option.MONITOR)
                    && SubshellOrigin.isMadeBy(call.shell(), SubshellOrigin.Construct.COMMAND_SUBSTITUTION);
            if (substitution && find(call, spec) == null) {
                return null;
            }
            throw call.failure(substitution ? "no current jobs" : "no job control");
        }
        Job job = find(call, spec);
        if (job != null && job.group() == null) {
            call.report("job " + job.number() + " started without job control");
            return null;
        }
        if (job != null && job.state().hasEnded()) {
            call.report("job has terminated");
            return null;
        }
        return job;
    }

    static @Nullable Integer pid(String operand) {
        Long number = Values.parseInteger(operand);
        return number == null || number != number.intValue() ? null : number.intValue();
    }
}
