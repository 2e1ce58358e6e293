package org.trufflebash.interactive;

import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobControl;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.interactive.editor.Console;
import org.trufflebash.interactive.editor.Display;
import org.trufflebash.interactive.editor.Editor;
import org.trufflebash.interactive.keymap.Keymaps;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/** A shell's input and standard error as the editor's terminal. Signals and news of jobs are seen to between keys. */
final class ShellConsole implements Console {
    private static final Terminal.Size UNKNOWN_SIZE = new Terminal.Size(24, 80);
    private static final String PASTE_ON = "\033[?2004h";
    private static final String PASTE_OFF = "\033[?2004l\r";

    /** How often running jobs are looked at under {@code set -b}. */
    private static final long JOB_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Shell shell;
    private @Nullable Editor editor;
    private int fd;
    private long lineDeadline;
    private boolean command;
    private @Nullable Terminal terminal;
    private Terminal.@Nullable Modes saved;
    private Terminal.Keys keys = Terminal.Keys.WITHOUT_TERMINAL;
    private Terminal.Size size = UNKNOWN_SIZE;
    private boolean pasting;
    private boolean inputEnded;

    ShellConsole(Shell shell) {
        this.shell = shell;
    }

    /** Takes the terminal for one line. */
    void acquire(Editor user, int input, long deadline, boolean readsCommand) {
        editor = user;
        fd = input;
        lineDeadline = deadline;
        command = readsCommand;
        acquire();
    }

    void acquire() {
        terminal = shell.process().isOpen(fd) ? shell.process().terminal(fd) : null;
        keys = terminal == null ? Terminal.Keys.WITHOUT_TERMINAL : terminal.keys();
        size = measure();
        if (terminal != null) {
            saved = terminal.saveModes();
            terminal.setRaw();
            pasting = Keymaps.of(shell).isOn("enable-bracketed-paste");
            write(pasting ? PASTE_ON : "");
        }
    }

    /** Gives the terminal back in the modes that it had. */
    void release() {
        write(pasting ? PASTE_OFF : "");
        pasting = false;
        if (saved != null) {
            saved.restore();
        }
        saved = null;
    }

    /** Switching pastes off moves the cursor back over the prompt, so what follows needs a row of its own. */
    void releaseOnOpenRow() {
        String end = pasting ? "\n" : "";
        release();
        write(end);
    }

    /** Gives the terminal to commands amid a line. Readline then still acts on how the line before ended. */
    void releaseForCommands() {
        if (inputEnded) {
            releaseOnOpenRow();
        } else {
            release();
        }
    }

    void setInputEnded(boolean ended) {
        inputEnded = ended;
    }

    /** Leaves the terminal as it is. By now it belongs to whoever saw the shell's process die. */
    void abandon() {
        pasting = false;
        saved = null;
    }

    boolean readsCommand() {
        return command;
    }

    @Override
    public int read(long timeoutMillis) {
        long deadline =
                timeoutMillis < 0 ? Deadline.NEVER : Deadline.after(TimeUnit.MILLISECONDS.toNanos(timeoutMillis));
        while (true) {
            long wait = Math.min(Deadline.remaining(deadline), Deadline.remaining(lineDeadline));
            boolean watchesJobs =
                    shell.isOn(Option.NOTIFY) && !JobTable.of(shell).jobs().isEmpty();
            boolean endless = deadline == Deadline.NEVER && lineDeadline == Deadline.NEVER && !watchesJobs;
            int key = endless
                    ? readAtLeisure()
                    : readOnce(Deadline.after(watchesJobs ? Math.min(wait, JOB_CHECK_NANOS) : wait));
            if (key != NO_KEY || Deadline.hasPassed(deadline)) {
                return key;
            }
            if (Deadline.hasPassed(lineDeadline)) {
                throw new LineEditor.Timeout();
            }
            if (watchesJobs && JobTable.of(shell).jobs().stream().anyMatch(Job::hasNews)) {
                display().erase();
                JobTable.announce(shell);
                display().update();
            }
        }
    }

    /** A shell that has nothing to do for a while makes its JVM small until the next key. */
    private int readAtLeisure() {
        long deadline = Deadline.after(IDLE_NANOS);
        int key = readOnce(deadline);
        if (key != NO_KEY || !Deadline.hasPassed(deadline)) {
            return key;
        }
        if (!JobTable.of(shell).jobs().stream().allMatch(job -> job.state().isStopped())) {
            return readOnce(Deadline.NEVER);
        }
        Optional<IdleMemory> memory = ServiceLoader.load(IdleMemory.class, IdleMemory.class.getClassLoader())
                .findFirst();
        memory.ifPresent(IdleMemory::release);
        shell.process().system().control().setResting(true);
        try {
            return readOnce(Deadline.NEVER);
        } finally {
            shell.process().system().control().setResting(false);
            memory.ifPresent(IdleMemory::reclaim);
        }
    }

    private int readOnce(long deadline) {
        StringBuilder key = new StringBuilder();
        try (Interruption _ = new Interruption(shell.process().signals())) {
            // A key that has come already was typed at the window as it was.
            if (!Deadline.hasPassed(deadline)) {
                followWindow();
            }
            ReadResult result = shell.process().read(fd, -1, 1, deadline, key);
            return !key.isEmpty() ? key.charAt(0) : result == ReadResult.END_OF_FILE ? END_OF_INPUT : NO_KEY;
        } catch (Interruption.Signalled signalled) {
            runTraps();
            return NO_KEY;
        } catch (OsException hungUp) {
            return END_OF_INPUT;
        }
    }

    /** Ctrl-C gives up a command, even under a trap. A line for {@code read} then goes on. */
    private void runTraps() {
        boolean interrupted = (shell.process().signals().pendingCaught() & Signal.bit(Signal.INT)) != 0;
        followWindow();
        if (interrupted && hasScreen()) {
            display().updateWithoutSuggestion();
            boolean shown =
                    keys.echo() && keys.interrupt() >= 0 && Keymaps.of(shell).isOn("echo-control-characters");
            write(shown ? Text.withCarets(String.valueOf((char) keys.interrupt())) : "");
        }
        if (interrupted) {
            release();
        }
        TrapRunner.runPending(shell);
        if (interrupted && command) {
            write("\n");
            throw new AbortException(true);
        } else if (interrupted) {
            acquire();
        }
    }

    private void followWindow() {
        Terminal.Size now = measure();
        if (!now.equals(size)) {
            boolean redraws = now.columns() != size.columns();
            if (redraws) {
                display().erase();
            }
            size = now;
            JobControl.measureWindow(shell);
            if (redraws) {
                display().update();
            }
        }
    }

    private Terminal.Size measure() {
        Terminal.Size measured = terminal == null ? UNKNOWN_SIZE : terminal.size();
        return measured.columns() > 1 && measured.rows() > 0 ? measured : UNKNOWN_SIZE;
    }

    private Display display() {
        return Objects.requireNonNull(editor).display();
    }

    @Override
    public void write(String bytes) {
        if (!bytes.isEmpty()) {
            Diagnostics.print(shell, bytes);
        }
    }

    @Override
    public Terminal.Size size() {
        return size;
    }

    @Override
    public int width(int codePoint) {
        return shell.process().system().info().columnsOf(codePoint);
    }

    @Override
    public Encoding encoding() {
        return shell.encoding();
    }

    @Override
    public Terminal.Keys keys() {
        return keys;
    }

    @Override
    public void setSignalKeys(boolean on) {
        if (terminal != null) {
            terminal.setSignalKeys(on);
        }
    }

    @Override
    public boolean hasScreen() {
        return terminal != null;
    }
}
