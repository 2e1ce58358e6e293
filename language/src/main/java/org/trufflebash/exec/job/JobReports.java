package org.trufflebash.exec.job;

import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;

/** What the shell says about jobs, asked or not. */
public final class JobReports {
    private static final int STATE_COLUMNS = 24;
    private static final int PID_COLUMNS = 5;

    private JobReports() {}

    /** Returns the lines that list a job, with its pids as under {@code jobs -l} or without. */
    public static String entry(Shell shell, Job job, boolean withPids) {
        return label(shell, job) + " " + (withPids ? processes(shell, job) : " " + summary(shell, job)) + "\n";
    }

    /** Returns the start of a job's line, such as {@code [1]+}. */
    public static String label(Shell shell, Job job) {
        JobTable table = JobTable.of(shell);
        return "[" + job.number() + "]"
                + (job.equals(table.current()) ? '+' : job.equals(table.previous()) ? '-' : ' ');
    }

    private static String summary(Shell shell, Job job) {
        WaitStatus state = job.state();
        String described = state.isStopped() && !shell.isOn(Option.POSIX) ? "Stopped" : describe(shell, state);
        return column(described, state) + job.text() + suffix(shell, job);
    }

    private static String processes(Shell shell, Job job) {
        StringBuilder text = new StringBuilder();
        WaitStatus first = job.members().getFirst().process().status();
        for (Job.Member member : job.members()) {
            boolean leads = text.isEmpty();
            String pid = Integer.toString(member.process().pid());
            WaitStatus status = member.process().status();
            text.append(leads ? "" : "\n     ")
                    .append(" ".repeat(Math.max(0, PID_COLUMNS - pid.length())))
                    .append(pid)
                    .append(' ');
            if (!leads && status.equals(first)) {
                text.append(" ".repeat(STATE_COLUMNS - 2));
            } else {
                text.append(column(describe(shell, status), status));
            }
            text.append(leads ? "" : "| ").append(member.text());
        }
        return text + suffix(shell, job);
    }

    private static String column(String described, WaitStatus status) {
        String padding = " ".repeat(Math.abs(STATE_COLUMNS - described.length()));
        return described + padding + (status.coreDumped() ? "(core dumped) " : "");
    }

    private static String suffix(Shell shell, Job job) {
        String ampersand = job.state().isRunning() && job.isBackground() ? " &" : "";
        return ampersand + directoryNote(shell, job, "  ");
    }

    /** Returns the gap and the directory in which a job was started, or nothing if the shell is still there. */
    public static String directoryNote(Shell shell, Job job, String gap) {
        return job.directory().equals(shell.directory())
                ? ""
                : gap + "(wd: " + abbreviate(shell, job.directory()) + ")";
    }

    private static String news(Shell shell, Job job) {
        boolean moved = !job.directory().equals(shell.directory());
        return entry(shell, job, false) + (moved ? "(wd now: " + abbreviate(shell, shell.directory()) + ")\n" : "");
    }

    private static String abbreviate(Shell shell, String directory) {
        String home = shell.variables().get("HOME");
        boolean inHome = home != null && home.length() > 1 && (directory + "/").startsWith(home + "/");
        return home != null && inHome ? "~" + directory.substring(home.length()) : directory;
    }

    private static String describe(Shell shell, WaitStatus status) {
        boolean posix = shell.isOn(Option.POSIX);
        int code = status.code();
        return switch (status.kind()) {
            case RUNNING -> "Running";
            case STOPPED -> posix ? "Stopped(SIG" + Signal.name(code) + ")" : Signal.description(code);
            case KILLED -> Signal.description(code);
            case EXITED -> code == 0 ? "Done" : posix ? "Done(" + code + ")" : "Exit " + code;
        };
    }

    /** Says, as far as this kind of shell does, that a job has stopped or ended. */
    static void announce(Shell shell, Job job) {
        WaitStatus state = job.state();
        boolean interactive = shell.isOn(Option.INTERACTIVE);
        boolean script = !interactive
                && (!shell.isOn(Option.COMMAND_STRING) || (shell.isOn(Option.POSIX) && job.isBackground()));
        if (script && !state.isKilled()) {
            // A script keeps such jobs for `jobs` and `wait`.
            return;
        }
        boolean jobControl = SubshellOrigin.hasJobControl(shell);
        if (SubshellOrigin.isInSubstitution(shell) || (interactive && !jobControl)) {
            if (job.isBackground() && job.lastPid() == shell.lastBackground()) {
                return;
            }
        } else if (state.isKilled() && !interactive && isRemarkable(shell, state.code())) {
            shell.report(processes(shell, job));
        } else if (state.isStopped()) {
            Diagnostics.print(shell, jobControl ? "\n" + news(shell, job) : "");
        } else if (job.isBackground()) {
            Diagnostics.print(shell, jobControl ? news(shell, job) : "");
        } else if (state.isKilled() && state.code() != Signal.INT && state.code() != Signal.PIPE) {
            Diagnostics.print(shell, describe(shell, state) + (state.coreDumped() ? " (core dumped)\n" : "\n"));
        }
        job.markReported();
    }

    private static boolean isRemarkable(Shell shell, int signal) {
        return signal != Signal.INT
                && signal != Signal.TERM
                && signal != Signal.PIPE
                && shell.traps().action(signal) == null;
    }
}
