package org.trufflebash.builtins.process;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.builtins.variable.UnsetBuiltin;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.exec.job.Waiter;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Text;

/** {@code wait}: waits for jobs and returns their status. A trapped signal ends the wait early. */
public final class WaitBuiltin extends Builtin {
    private static final int UNKNOWN = 127;

    public WaitBuiltin() {
        super("wait", "fnp:", "wait [-fn] [-p var] [id ...]");
    }

    @Override
    public boolean writesThroughPrefix() {
        return true;
    }

    @Override
    protected int run(Invocation call) {
        String variable = call.value('p');
        if (variable != null) {
            if (Reference.parseOperand(call.shell(), variable) == null) {
                throw call.failure("`" + variable + "': not a valid identifier");
            }
            Variable existing = call.shell().variables().find(variable);
            if (existing != null && existing.has(Attribute.READONLY)) {
                throw call.failure(variable + ": cannot unset: readonly variable");
            }
            // An element stays, and its subscript is not evaluated before there is a pid to store.
            if (Text.isName(variable) && UnsetBuiltin.unsetVariable(call.shell(), variable) != 0) {
                return 1;
            }
        }
        Waiter waiter = new Waiter(call.shell(), call.has('f'));
        int status = call.has('n') ? next(call, waiter) : call.count() == 0 ? waiter.all() : each(call, waiter);
        if (variable != null && waiter.lastPid() != 0) {
            Assignments.assignOperand(call.shell(), variable, (long) waiter.lastPid());
        }
        return status;
    }

    private static int next(Invocation call, Waiter waiter) {
        List<Job> jobs =
                new ArrayList<>(call.count() == 0 ? JobTable.of(call.shell()).jobs() : List.of());
        for (String operand : call.operands()) {
            Job job = JobOperands.findByPidOrSpec(call, operand);
            if (job != null) {
                jobs.add(job);
            }
        }
        return waiter.any(jobs);
    }

    private static int each(Invocation call, Waiter waiter) {
        int status = 0;
        for (int i = 0; i < call.count() && !waiter.wasInterrupted(); i++) {
            status = one(call, waiter, call.operand(i));
        }
        return status;
    }

    private static int one(Invocation call, Waiter waiter, String operand) {
        if (operand.startsWith("%")) {
            Job job = JobOperands.find(call, operand);
            return job == null ? UNKNOWN : byPid(call, waiter, job.lastPid());
        }
        Integer pid = Text.isDigits(operand) ? JobOperands.pid(operand) : null;
        if (pid == null) {
            call.report("`" + operand + "': not a pid or valid job spec");
            return 1;
        }
        return byPid(call, waiter, pid);
    }

    private static int byPid(Invocation call, Waiter waiter, int pid) {
        Integer status = waiter.process(pid);
        if (status == null) {
            call.report("pid " + pid + " is not a child of this shell");
            return UNKNOWN;
        }
        return status;
    }
}
