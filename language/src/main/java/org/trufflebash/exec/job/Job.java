package org.trufflebash.exec.job;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.os.process.ChildProcess;
import org.trufflebash.os.process.ProcessGroup;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Printer;

/** A pipeline that runs in processes of its own. */
public final class Job {
    /** One process, and the command that it runs. */
    public record Member(ChildProcess process, @Nullable Command command) {
        String text() {
            if (command instanceof Command.Coproc coproc) {
                return "coproc " + coproc.name().raw() + " " + Printer.command(coproc.body());
            }
            return command == null ? "" : Printer.command(command);
        }
    }

    private final Shell owner;
    private final @Nullable ProcessGroup group;
    private final boolean pipefail;
    private final String directory;
    private final List<Member> members = new ArrayList<>(1);
    private int number;
    private @Nullable JobTable table;
    private boolean background;
    private boolean spared;
    private WaitStatus.@Nullable Kind reported;
    private @Nullable Runnable cleanUp;
    private Terminal.@Nullable Modes shellModes;

    /** Makes an empty job, with a process group if the shell has job control. */
    public Job(Shell owner, boolean background) {
        this.owner = owner;
        this.background = background;
        pipefail = owner.isOn(Option.PIPEFAIL);
        directory = owner.directory();
        group = SubshellOrigin.hasJobControl(owner)
                ? new ProcessGroup(owner.process().system(), !background && claimTerminal())
                : null;
    }

    /** Tells whether the shell has a terminal to give away, and if so remembers its modes. */
    private boolean claimTerminal() {
        if (!JobControl.ownsTerminal(owner)) {
            return false;
        }
        Terminal terminal = owner.process().terminal(Shell.STDERR);
        shellModes = terminal == null ? () -> {} : terminal.saveModes();
        return true;
    }

    /** Takes the terminal back. A job that ended in order keeps its changes to the modes, or {@code stty} would not. */
    public void reclaimTerminal() {
        if (shellModes != null && group != null) {
            group.setForeground(false);
            if (state().kind() != WaitStatus.Kind.EXITED) {
                shellModes.restore();
            }
            shellModes = null;
        }
    }

    public void add(ChildProcess process, @Nullable Command command) {
        members.add(new Member(process, command));
    }

    public List<Member> members() {
        return members;
    }

    public @Nullable ProcessGroup group() {
        return group;
    }

    /** Tells whether the job is this shell's, and not one that it only sees in the table it inherited. */
    public boolean belongsTo(Shell shell) {
        return owner.equals(shell);
    }

    public int number() {
        return number;
    }

    void enter(JobTable home, int given) {
        table = home;
        number = given;
    }

    String directory() {
        return directory;
    }

    boolean isBackground() {
        return background;
    }

    public int leader() {
        return members.getFirst().process().pid();
    }

    public int lastPid() {
        return members.getLast().process().pid();
    }

    public @Nullable ChildProcess member(int pid) {
        for (Member member : members) {
            if (member.process().hasPid(pid)) {
                return member.process();
            }
        }
        return null;
    }

    /** Returns running if any member runs, else stopped if any is stopped, else the status of the pipeline. */
    public WaitStatus state() {
        WaitStatus stopped = null;
        WaitStatus result = WaitStatus.exited(0);
        for (Member member : members) {
            WaitStatus status = member.process().status();
            if (status.isRunning() || (status.isStopped() && group == null)) {
                // Without job control the shell does not hear of stops.
                return WaitStatus.RUNNING;
            }
            stopped = status.isStopped() ? status : stopped;
            result = pipefail && status.exitStatus() == 0 ? result : status;
        }
        return stopped != null ? stopped : result;
    }

    public int[] statuses() {
        int[] statuses = new int[members.size()];
        for (int i = 0; i < statuses.length; i++) {
            statuses[i] = members.get(i).process().status().exitStatus();
        }
        return statuses;
    }

    /** Returns the pipeline as {@code fg} and {@code bg} echo it. */
    public String text() {
        List<String> texts = new ArrayList<>();
        for (Member member : members) {
            texts.add(member.text());
        }
        return String.join(" | ", texts);
    }

    /** Tells whether the job has stopped or ended since the user last heard of it. */
    public boolean hasNews() {
        WaitStatus state = state();
        return !state.isRunning() && state.kind() != reported;
    }

    /** Tells whether the user has seen the job in its present state. */
    public boolean isReported() {
        return state().kind() == reported;
    }

    public void markReported() {
        reported = state().kind();
        if (table != null) {
            table.noteReport();
        }
    }

    boolean isSpent() {
        return reported == WaitStatus.Kind.EXITED || reported == WaitStatus.Kind.KILLED;
    }

    /** Keeps SIGHUP from this job when the shell exits. */
    public void spare() {
        spared = true;
    }

    boolean isSpared() {
        return spared;
    }

    /** Sets what to do once the shell has noticed the job's end. */
    public void setCleanUp(Runnable cleanUp) {
        this.cleanUp = cleanUp;
    }

    void cleanUp() {
        Runnable action = cleanUp;
        cleanUp = null;
        if (action != null) {
            action.run();
        }
    }

    /** Signals the job's group, or each of its processes. A stopped job is also continued, so that it can die. */
    public void signal(int signal) {
        boolean stopped = state().isStopped();
        send(signal);
        background |= stopped;
        if (stopped && (signal == Signal.TERM || signal == Signal.HUP)) {
            send(Signal.CONT);
        }
    }

    /** Lets a job go on, in the foreground or the background. */
    public void resume(boolean foreground) {
        background = !foreground;
        reported = WaitStatus.Kind.RUNNING;
        if (foreground && group != null && claimTerminal()) {
            group.setForeground(true);
        }
        if (state().isStopped()) {
            send(Signal.CONT);
        }
    }

    private void send(int signal) {
        for (Member member : members) {
            if (signal == Signal.CONT) {
                member.process().assumeContinued();
            }
        }
        if (group != null) {
            group.signal(signal);
            return;
        }
        for (Member member : members) {
            try {
                member.process().signal(signal);
            } catch (OsException e) {
                if (e.errno() != Errno.ESRCH) {
                    throw e;
                }
            }
        }
    }
}
