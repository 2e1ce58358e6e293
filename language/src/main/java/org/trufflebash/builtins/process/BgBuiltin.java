package org.trufflebash.builtins.process;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobReports;

/** {@code bg}: lets stopped jobs go on in the background. */
public final class BgBuiltin extends Builtin {
    public BgBuiltin() {
        super("bg", "", "bg [job_spec ...]");
    }

    @Override
    protected int run(Invocation call) {
        boolean all = call.count() > 0 || resume(call, null);
        for (String spec : call.operands()) {
            all &= resume(call, spec);
        }
        return all ? 0 : 1;
    }

    private static boolean resume(Invocation call, @Nullable String spec) {
        Job job = JobOperands.findResumable(call, spec);
        if (job == null) {
            return false;
        }
        if (job.state().isRunning()) {
            call.report("job " + job.number() + " already in background");
            return true;
        }
        call.println(JobReports.label(call.shell(), job).strip() + " " + job.text() + " &"
                + JobReports.directoryNote(call.shell(), job, "\t"));
        job.resume(false);
        call.shell().setLastBackground(job.lastPid());
        return true;
    }
}
