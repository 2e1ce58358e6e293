package org.trufflebash.builtins.process;

import java.util.List;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobReports;
import org.trufflebash.exec.job.JobSpec;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.state.Shell;

/** {@code jobs}: lists jobs, or runs a command with job specs replaced by pids. */
public final class JobsBuiltin extends Builtin {
    public JobsBuiltin() {
        super("jobs", "lnprsx", "jobs [-lnprs] [jobspec ...] or jobs -x command [args]");
    }

    @Override
    protected int run(Invocation call) {
        if (call.has('x')) {
            return runWithPids(call);
        }
        Shell shell = call.shell();
        JobTable table = JobTable.of(shell);
        table.removeSpent(shell);
        int status = 0;
        for (String spec : call.operands()) {
            Job job = JobOperands.find(call, spec);
            if (job == null) {
                status = 1;
            } else {
                show(call, job);
            }
        }
        char filter = last(call, "rs");
        for (Job job : call.count() == 0 ? table.jobs() : List.<Job>of()) {
            if (filter == ' '
                    || (filter == 'r' ? job.state().isRunning() : job.state().isStopped())) {
                show(call, job);
            }
        }
        table.removeSpent(shell);
        return status;
    }

    private static char last(Invocation call, String letters) {
        char last = ' ';
        for (Flags.Flag flag : call.flags().inOrder()) {
            last = letters.indexOf(flag.letter()) >= 0 ? flag.letter() : last;
        }
        return last;
    }

    private static void show(Invocation call, Job job) {
        char form = last(call, "lnp");
        if (form == 'p') {
            call.println(Integer.toString(job.leader()));
        } else if (form != 'n' || !job.isReported()) {
            // Marked first, so that a job that ends in between is listed again and not lost.
            if (job.belongsTo(call.shell())) {
                job.markReported();
            }
            call.print(JobReports.entry(call.shell(), job, form == 'l'));
        }
    }

    private static int runWithPids(Invocation call) {
        if (last(call, "lnp") != ' ') {
            throw call.failure("no other options allowed with `-x'");
        }
        Object[] words = call.rawOperands(0);
        for (int i = 0; i < words.length; i++) {
            String word = call.operand(i);
            Job job = word.startsWith("%") ? JobSpec.find(call.shell(), word, call::report) : null;
            words[i] = job != null ? Integer.toString(job.leader()) : word;
        }
        return words.length == 0 ? 0 : call.shell().evaluator().dispatch(call.shell(), words, true);
    }
}
