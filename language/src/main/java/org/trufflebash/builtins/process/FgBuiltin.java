package org.trufflebash.builtins.process;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.job.Foreground;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobReports;
import org.trufflebash.exec.job.JobTable;

/** {@code fg}: brings a job to the foreground. */
public final class FgBuiltin extends Builtin {
    public FgBuiltin() {
        super("fg", "", "fg [job_spec]");
    }

    @Override
    protected int run(Invocation call) {
        Job job = JobOperands.findResumable(call, call.count() == 0 ? null : call.operand(0));
        if (job == null) {
            return 1;
        }
        call.println(job.text() + JobReports.directoryNote(call.shell(), job, "\t"));
        JobTable.of(call.shell()).makeCurrent(job);
        job.resume(true);
        return Foreground.await(call.shell(), job);
    }
}
