package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.Pipe;
import org.trufflebash.os.process.DescriptorTable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Text;

/** The shell's latest coprocess, whose descriptors its subshells must not hold. */
public final class Coprocess implements Facet {
    private static final int CLOSED = -1;

    /** A coprocess, with the shell's ends of its pipes. */
    private record Link(String name, Job job, int readFd, OpenFile reader, int writeFd, OpenFile writer) {
        void publish(Shell shell) {
            try {
                Symbol symbol = shell.symbols().variable(name);
                if (Assignments.placeOf(shell, symbol).has(Attribute.READONLY)) {
                    throw ShellError.readonly(name);
                }
                Variable old = shell.variables().lookUpQuietly(symbol);
                if (old != null && old.has(Attribute.ASSOCIATIVE)) {
                    shell.variables().unset(old);
                }
                Assignments.assignArray(shell, symbol, List.of((long) readFd, (long) writeFd));
                shell.variables().set(name + "_PID", (long) job.lastPid());
            } catch (ShellError readonly) {
                shell.report(readonly.message());
            }
        }

        void close(Shell shell) {
            DescriptorTable descriptors = shell.process().descriptors();
            if (reader.equals(descriptors.find(readFd))) {
                descriptors.close(readFd);
            }
            if (writer.equals(descriptors.find(writeFd))) {
                descriptors.close(writeFd);
            }
        }
    }

    private @Nullable Link link;

    /** Runs {@code coproc name body} and returns its status. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static int start(Shell shell, String name, SubshellBody body) {
        if (!Text.isName(name)) {
            shell.report("`" + name + "': not a valid identifier");
            return 1;
        }
        Coprocess latest = shell.facets().get(Coprocess.class, Coprocess::new);
        Link earlier = latest.link;
        if (earlier != null && !earlier.job.state().hasEnded()) {
            shell.report("warning: execute_coproc: coproc [" + earlier.job.lastPid() + ":" + earlier.name
                    + "] still exists");
        }
        Pipe replies = Pipe.open();
        Pipe requests = Pipe.open();
        Job job = new Job(shell, true);
        Subshell subshell = Pipelines.forkBackground(shell, job, SubshellOrigin.Construct.BACKGROUND, List.of(body));
        Pipelines.connect(subshell, body, requests.reader(), replies.writer());
        job.add(subshell.startDetached(body), shell.command());

        // Bash places all four pipe ends from 63 downwards, and keeps the first and the last.
        DescriptorTable descriptors = shell.process().descriptors();
        int readFd = ProcessSubstitutions.highDescriptor(descriptors, 0);
        int writeFd = ProcessSubstitutions.highDescriptor(descriptors, 3);
        descriptors.put(readFd, replies.reader());
        descriptors.put(writeFd, requests.writer());
        descriptors.setCloseOnExec(readFd);
        descriptors.setCloseOnExec(writeFd);
        Place place = shell.variables().resolve(shell.symbols().variable(name));
        boolean refers = place != null && place.subscript() == null && !place.has(Attribute.READONLY);
        Link started = new Link(
                place != null && refers ? place.symbol().name() : name,
                job,
                readFd,
                replies.reader(),
                writeFd,
                requests.writer());
        latest.link = started;
        job.setCleanUp(() -> latest.dispose(shell, job));
        Pipelines.register(shell, job);
        started.publish(shell);
        return 0;
    }

    private void dispose(Shell shell, Job job) {
        Link ended = link;
        if (ended != null && ended.job.equals(job)) {
            link = null;
            ended.close(shell);
            Variable pid = shell.variables().find(ended.name + "_PID");
            if (pid != null && !(pid.has(Attribute.READONLY) && shell.isOn(Option.RESTRICTED))) {
                shell.variables().unset(pid);
            }
            Variable array = shell.variables().lookUpQuietly(shell.symbols().variable(ended.name));
            if (array != null && array.has(Attribute.READONLY)) {
                shell.report(ended.name + ": cannot unset: readonly variable");
            } else if (array != null) {
                shell.variables().unset(array);
            }
        }
    }

    /** Shows as -1 the descriptors that {@code exec} has closed or moved. */
    public static void noticeClosed(Shell shell) {
        Coprocess latest = shell.facets().find(Coprocess.class);
        Link known = latest == null ? null : latest.link;
        if (latest != null && known != null) {
            DescriptorTable descriptors = shell.process().descriptors();
            int readFd = descriptors.find(known.readFd) == null ? CLOSED : known.readFd;
            int writeFd = descriptors.find(known.writeFd) == null ? CLOSED : known.writeFd;
            if (readFd != known.readFd || writeFd != known.writeFd) {
                latest.link = new Link(known.name, known.job, readFd, known.reader, writeFd, known.writer);
                latest.link.publish(shell);
            }
        }
    }

    static void closeIn(Shell subshell) {
        Coprocess inherited = subshell.facets().find(Coprocess.class);
        if (inherited != null && inherited.link != null) {
            inherited.link.close(subshell);
            inherited.link = null;
        }
    }

    @Override
    public @Nullable Facet forSubshell() {
        if (link == null) {
            return null;
        }
        Coprocess heir = new Coprocess();
        heir.link = link;
        return heir;
    }
}
