package org.trufflebash.exec.job;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.OperatingSystem;
import org.trufflebash.os.process.Signals;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;

/** An interactive shell's hold on its terminal, and its duties to its jobs when it leaves. */
public final class JobControl implements Facet {
    private static final int ATTEMPTS_FOR_TERMINAL = 16;

    private int originalGroup;
    private boolean warned;

    private JobControl() {}

    /**
     * Prepares an interactive shell: Ctrl-C abandons the command line, TERM and the stop keys are ignored, and the shell
     * takes the terminal for a process group of its own. Job control is on if there is a terminal to take.
     */
    public static void begin(Shell shell) {
        JobControl control = shell.facets().get(JobControl.class, JobControl::new);
        Signals signals = shell.process().signals();
        if (!shell.traps().isIgnoredForGood(Signal.INT)) {
            signals.set(Signal.INT, Signals.Disposition.CATCH);
        }
        // Commands can be stopped, whatever the shell has inherited.
        for (int signal = Signal.TSTP; signal <= Signal.TTOU; signal++) {
            signals.set(signal, Signals.Disposition.DEFAULT);
        }
        signals.shield(Signal.bit(Signal.QUIT)
                | Signal.bit(Signal.TERM)
                | Signal.bit(Signal.TSTP)
                | Signal.bit(Signal.TTIN)
                | Signal.bit(Signal.TTOU));
        try {
            shell.setOption(
                    Option.MONITOR,
                    control.takeTerminal(
                            shell.process().system(), shell.process().identity().pid()));
        } catch (OsException noTerminal) {
            shell.setOption(Option.MONITOR, false);
            shell.report("cannot set terminal process group (-1): " + Errno.ENOTTY.message());
        }
        if (!shell.isOn(Option.MONITOR)) {
            shell.report("no job control in this shell");
        }
    }

    private boolean takeTerminal(OperatingSystem system, int pid) {
        for (int attempt = 0; system.control().foregroundGroup() != system.processGroup(); attempt++) {
            if (attempt == ATTEMPTS_FOR_TERMINAL) {
                return false;
            }
            system.control().suspend(Signal.TTIN);
        }
        if (system.processGroup() != pid) {
            originalGroup = system.processGroup();
            system.setProcessGroup(pid);
            system.control().setForegroundGroup(pid);
        }
        return true;
    }

    /** A substitution is no job, so nothing could continue it after Ctrl-Z. */
    public static void ignoreStopKeys(Shell substitution) {
        for (int signal = Signal.TSTP; signal <= Signal.TTOU; signal++) {
            substitution.process().signals().set(signal, Signals.Disposition.IGNORE);
        }
    }

    static boolean ownsTerminal(Shell shell) {
        OperatingSystem system = shell.process().system();
        try {
            return system.control().foregroundGroup() == system.processGroup();
        } catch (OsException noTerminal) {
            return false;
        }
    }

    /** Sets {@code LINES} and {@code COLUMNS} from the terminal. */
    public static void measureWindow(Shell shell) {
        WindowSize.assign(shell, WindowSize.sizeOf(shell.process().terminal(Shell.STDERR)));
    }

    /** Tells whether the shell may exit now. If it has jobs that would suffer, the first attempt only warns. */
    public static boolean confirmExit(Shell shell) {
        JobControl control = shell.facets().find(JobControl.class);
        if (control == null || control.warned) {
            return true;
        }
        boolean check = shell.isOn(Option.CHECKJOBS);
        boolean stopped = false;
        StringBuilder listing = new StringBuilder();
        for (Job job : JobTable.of(shell).jobs()) {
            stopped |= job.state().isStopped();
            if (check && !job.state().hasEnded()) {
                listing.append(JobReports.entry(shell, job, false));
            }
        }
        control.warned = stopped || !listing.isEmpty();
        if (control.warned) {
            Diagnostics.print(shell, "There are " + (stopped ? "stopped" : "running") + " jobs.\n" + listing);
        }
        return !control.warned;
    }

    /** Tells whether the next attempt to exit will succeed because the last one was refused. */
    public static boolean hasWarned(Shell shell) {
        JobControl control = shell.facets().find(JobControl.class);
        return control != null && control.warned;
    }

    /** Makes the next attempt to exit warn again. For when another command line has come in between. */
    public static void forgetWarning(Shell shell) {
        JobControl control = shell.facets().find(JobControl.class);
        if (control != null) {
            control.warned = false;
        }
    }

    /** Hangs up on the jobs that must not be left behind, and gives the terminal back. */
    public static void end(Shell shell, WaitStatus status) {
        JobControl control = shell.facets().find(JobControl.class);
        if (control == null) {
            return;
        }
        boolean hangUp = (status.isKilled() && status.code() == Signal.HUP)
                || (shell.isOn(Option.HUPONEXIT) && shell.isOn(Option.LOGIN_SHELL));
        for (Job job : JobTable.of(shell).jobs()) {
            if (hangUp && !job.isSpared()) {
                signalQuietly(job, Signal.HUP);
            } else if (job.state().isStopped()) {
                signalQuietly(job, Signal.TERM);
            }
        }
        control.returnTerminal(shell.process().system());
    }

    private static void signalQuietly(Job job, int signal) {
        try {
            job.signal(signal);
        } catch (OsException gone) {
            // The job has ended by itself.
        }
    }

    private void returnTerminal(OperatingSystem system) {
        try {
            if (originalGroup != 0) {
                system.control().setForegroundGroup(originalGroup);
                system.setProcessGroup(originalGroup);
            }
        } catch (OsException gone) {
            // The terminal or its former owner no longer exists.
        }
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
