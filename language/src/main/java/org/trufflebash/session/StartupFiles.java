package org.trufflebash.session;

import org.trufflebash.builtins.login.StartupFile;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.session.CommandLine.Request;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;

/** Chooses and runs the files that come before a shell's own input. */
final class StartupFiles {
    private static final String DEBUGGER = "/usr/share/bashdb/bashdb-main.inc";

    private final Shell shell;
    private final CommandLine commandLine;
    private final boolean sh;

    StartupFiles(Shell shell, CommandLine commandLine) {
        this.shell = shell;
        this.commandLine = commandLine;
        this.sh = commandLine.isCalled("sh");
    }

    /** Runs them, unless the shell is set-id. A failure in one does not trigger {@code set -e}. */
    void run() {
        if (shell.process().system().startup().identity().isSetId()) {
            return;
        }
        boolean errexit = shell.isOn(Option.ERREXIT);
        shell.setOption(Option.ERREXIT, false);
        try {
            runApplicable();
        } catch (AbortException reported) {
            // The shell's own input still runs.
        } catch (ShellError error) {
            shell.report(error.message());
        }
        shell.setOption(Option.ERREXIT, errexit || shell.isOn(Option.ERREXIT));
    }

    private void runApplicable() {
        boolean login = shell.isOn(Option.LOGIN_SHELL);
        boolean interactive = shell.isOn(Option.INTERACTIVE);
        if (login && !shell.isOn(Option.POSIX) && !commandLine.has(Request.NO_PROFILE)) {
            runProfile();
        }
        if (sh || shell.isOn(Option.POSIX)) {
            if (interactive) {
                runNamedBy("ENV");
            }
        } else if (!login && !commandLine.has(Request.NO_RC) && (interactive || isRemoteCommand())) {
            StartupFile.run(shell, "/etc/bash.bashrc");
            String rcFile = commandLine.rcFile();
            StartupFile.run(shell, rcFile != null ? rcFile : "~/.bashrc");
        } else if (!interactive) {
            runNamedBy("BASH_ENV");
        }
    }

    private void runProfile() {
        StartupFile.run(shell, "/etc/profile");
        if (sh || !(StartupFile.run(shell, "~/.bash_profile") || StartupFile.run(shell, "~/.bash_login"))) {
            StartupFile.run(shell, "~/.profile");
        }
    }

    /** Tells whether this is the outermost shell of {@code ssh host command}. */
    private boolean isRemoteCommand() {
        if (commandLine.command() == null || !"1".equals(shell.variables().get("SHLVL"))) {
            return false;
        }
        return shell.variables().get("SSH_CLIENT") != null
                || shell.variables().get("SSH2_CLIENT") != null
                || (shell.process().isOpen(Shell.STDIN)
                        && shell.process().fstat(Shell.STDIN).type() == FileStatus.SOCKET);
    }

    private void runNamedBy(String variable) {
        String value = shell.isOn(Option.PRIVILEGED) ? null : shell.variables().get(variable);
        String name = value == null || value.isEmpty() ? "" : shell.expander().expandQuoted(shell, value);
        if (!name.isEmpty()) {
            StartupFile.run(shell, name);
        }
    }

    /** Starts the debugger that {@code --debugger} and {@code -O extdebug} ask for. */
    void startDebugger() {
        boolean started = StartupFile.run(shell, DEBUGGER);
        if (!started) {
            Diagnostics.print(shell, shell.name() + ": " + DEBUGGER + ": No such file or directory\n");
            Diagnostics.print(shell, shell.name() + ": warning: cannot start debugger; debugging mode disabled\n");
        }
        shell.setOption(Option.EXTDEBUG, started);
    }
}
