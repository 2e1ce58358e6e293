package org.trufflebash.builtins.process;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobTable;

/** {@code disown}: drops jobs from the table, or spares them the shell's SIGHUP. */
public final class DisownBuiltin extends Builtin {
    public DisownBuiltin() {
        super("disown", "ahr", "disown [-h] [-ar] [jobspec ... | pid ...]");
    }

    @Override
    protected int run(Invocation call) {
        if (call.count() > 0) {
            boolean all = true;
            for (String operand : call.operands()) {
                all &= disown(call, JobOperands.findByPidOrSpec(call, operand));
            }
            return all ? 0 : 1;
        }
        if (!call.has('a') && !call.has('r')) {
            return disown(call, JobOperands.find(call, null)) ? 0 : 1;
        }
        for (Job job : JobTable.of(call.shell()).jobs()) {
            if (!call.has('r') || job.state().isRunning()) {
                disown(call, job);
            }
        }
        return 0;
    }

    private static boolean disown(Invocation call, @Nullable Job job) {
        if (job != null && call.has('h')) {
            job.spare();
        } else if (job != null) {
            JobTable.of(call.shell()).remove(job);
        }
        return job != null;
    }
}
