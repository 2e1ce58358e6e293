package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.job.Foreground;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.os.Signal;
import org.trufflebash.os.file.NullFile;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.file.Pipe;
import org.trufflebash.os.process.DescriptorTable;
import org.trufflebash.os.process.Signals;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Redirection;

/** Runs pipelines and background jobs. */
public final class Pipelines {
    private Pipelines() {}

    /** Runs a pipeline in the foreground, and sets {@code $?} and {@code PIPESTATUS}. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static int run(Shell shell, List<SubshellBody> stages) {
        BitSet skipped = SkippedStages.take(shell);
        if (runsLastInShell(shell)) {
            return runWithLastInShell(shell, stages, skipped);
        }
        Job job = new Job(shell, false);
        SubshellBody last = stages.getLast();
        OpenFile input = startAllButLast(shell, job, stages, skipped, false);
        if (skipped != null && skipped.get(stages.size() - 1)) {
            Objects.requireNonNull(input).release();
        } else if (job.group() != null) {
            Subshell stage = Subshell.concurrent(shell, origin(shell, last), job.group());
            job.add(connect(stage, last, input, null).start(last), last.syntax());
        } else {
            Subshell stage = connect(Subshell.inline(shell, origin(shell, last)), last, input, null);
            job.add(stage.shell().process().lineage().handle(), last.syntax());
            stage.runHere(last);
        }
        int status = Foreground.await(shell, job);
        shell.setStatus(status);
        shell.setPipeStatus(job.statuses());
        return status;
    }

    private static int runWithLastInShell(Shell shell, List<SubshellBody> stages, @Nullable BitSet skipped) {
        Job job = new Job(shell, false);
        OpenFile input = startAllButLast(shell, job, stages, skipped, false);
        DescriptorTable descriptors = shell.process().descriptors();
        int mark = descriptors.mark();
        descriptors.save(Shell.STDIN);
        descriptors.put(Shell.STDIN, Objects.requireNonNull(input));
        try {
            shell.evaluator().run(shell, stages.getLast().syntax(), null);
        } finally {
            descriptors.restore(mark);
        }
        int lastStatus = shell.status();
        int started = job.members().size();
        int others = started == 0 ? 0 : Foreground.await(shell, job);
        int[] statuses = Arrays.copyOf(job.statuses(), started + 1);
        statuses[started] = lastStatus;
        shell.setStatus(lastStatus == 0 && shell.isOn(Option.PIPEFAIL) ? others : lastStatus);
        shell.setPipeStatus(statuses);
        return shell.status();
    }

    /** Starts {@code stages &}, or for {@code %job &} continues that job. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static int startInBackground(Shell shell, List<SubshellBody> stages) {
        BitSet skipped = SkippedStages.take(shell);
        String name = stages.size() == 1 ? stages.getFirst().literalName() : null;
        if (name != null && name.startsWith("%")) {
            return shell.evaluator().builtins().resume(shell, name, false);
        }
        Job job = new Job(shell, true);
        SubshellBody last = stages.getLast();
        OpenFile input = startAllButLast(shell, job, stages, skipped, true);
        if (skipped != null && skipped.get(stages.size() - 1)) {
            Objects.requireNonNull(input).release();
        } else {
            SubshellOrigin.Construct origin =
                    stages.size() > 1 ? origin(shell, last) : SubshellOrigin.Construct.BACKGROUND;
            Subshell stage = connect(forkBackground(shell, job, origin, stages), last, input, null);
            job.add(stage.startDetached(last), last.syntax());
        }
        register(shell, job);
        return 0;
    }

    /** Enters a job that has started into the table, and into {@code $!}. */
    static void register(Shell shell, Job job) {
        JobTable table = JobTable.of(shell);
        table.removeSpent(shell);
        table.add(job);
        for (Job.Member member : job.members()) {
            shell.setLastBackground(member.process().pid());
        }
        if (shell.isInteractive()) {
            Diagnostics.print(shell, "[" + job.number() + "] " + job.lastPid() + "\n");
        }
        shell.setStatus(0);
    }

    /** Without job control, nothing else keeps a background job from the keyboard's input and signals. */
    static Subshell forkBackground(Shell shell, Job job, SubshellOrigin.Construct origin, List<SubshellBody> stages) {
        Subshell subshell = Subshell.concurrent(shell, origin, job.group());
        if (job.group() == null) {
            VirtualProcess process = subshell.shell().process();
            process.signals().set(Signal.INT, Signals.Disposition.IGNORE);
            process.signals().set(Signal.QUIT, Signals.Disposition.IGNORE);
            if (!hasInput(shell, stages)) {
                subshell.descriptors().put(Shell.STDIN, process.files().open(NullFile.PATH, OpenMode.READ));
            }
        }
        return subshell;
    }

    /** Bash leaves the input of a pipeline alone. */
    private static boolean hasInput(Shell shell, List<SubshellBody> stages) {
        return stages.size() > 1
                || shell.isInputRedirected()
                || Redirection.givesInput(stages.getFirst().syntax());
    }

    /** Returns the read end of the last pipe, or null if there is only one stage. */
    private static @Nullable OpenFile startAllButLast(
            Shell shell, Job job, List<SubshellBody> stages, @Nullable BitSet skipped, boolean background) {
        Subshell.refuseIfRunaway(shell);
        OpenFile input = null;
        for (int i = 0; i < stages.size() - 1; i++) {
            SubshellBody body = stages.get(i);
            Pipe pipe = Pipe.open();
            if (skipped != null && skipped.get(i)) {
                if (input != null) {
                    input.release();
                }
                pipe.writer().release();
                input = pipe.reader();
                continue;
            }
            Subshell stage = background
                    ? forkBackground(shell, job, origin(shell, body), stages)
                    : Subshell.concurrent(shell, origin(shell, body), job.group());
            connect(stage, body, input, pipe.writer());
            input = pipe.reader();
            try {
                job.add(background ? stage.startDetached(body) : stage.start(body), body.syntax());
            } catch (AbortException noThreads) {
                input.release();
                throw noThreads;
            }
        }
        return input;
    }

    private static SubshellOrigin.Construct origin(Shell shell, SubshellBody body) {
        if (body.syntax() instanceof Command.Subshell) {
            return SubshellOrigin.Construct.PARENTHESES;
        }
        return body.isLeaf(shell) ? SubshellOrigin.Construct.SIMPLE_STAGE : SubshellOrigin.Construct.COMPOUND_STAGE;
    }

    /** Tells whether a pipeline's last stage runs in the shell itself, as {@code lastpipe} asks. */
    public static boolean runsLastInShell(Shell shell) {
        return shell.isOn(Option.LASTPIPE) && !SubshellOrigin.hasJobControl(shell);
    }

    /** Hands a stage its pipe ends. */
    static Subshell connect(Subshell stage, SubshellBody body, @Nullable OpenFile input, @Nullable OpenFile output) {
        if (input != null) {
            stage.descriptors().put(Shell.STDIN, input);
            stage.shell().setInputRedirected(true);
        }
        if (output != null) {
            stage.descriptors().put(Shell.STDOUT, output);
        }
        // In `x=$(job >/dev/null &)`, a saved copy of standard output would keep the substitution waiting.
        if (body.hasRedirections()) {
            stage.descriptors().keepNextRedirections();
        }
        return stage;
    }
}
