package org.trufflebash.interactive;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.expand.Prompt;
import org.trufflebash.history.HistoryReader;
import org.trufflebash.interactive.completion.UnfinishedCommand;
import org.trufflebash.interactive.editor.Request;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.LineSource;

/** Standard input with a prompt before each line, through the editor where there is one. */
final class PromptedInput implements LineSource {
    private final Shell shell;
    private final HistoryReader history;

    /** The terminal that the session began on, if any. */
    private final @Nullable FileStatus terminal;

    /** The further lines of a text that was pasted or recalled as a whole. */
    private final Deque<String> waiting = new ArrayDeque<>();

    PromptedInput(Shell shell) {
        this.shell = shell;
        this.terminal = shell.process().isatty(Shell.STDIN) ? shell.process().fstat(Shell.STDIN) : null;
        this.history = new HistoryReader(shell, this, 1);
    }

    LineSource withHistory() {
        return history;
    }

    String prompt(String variable) {
        String text = shell.variables().get(variable);
        StringBuilder expanded = new StringBuilder();
        if (text != null) {
            Hooks.run(shell, () -> expanded.append(Prompt.expandBeforeCommand(shell, text)));
        }
        return expanded.toString();
    }

    /** Forgets the rest of a paste, after an interrupt. */
    void discard() {
        waiting.clear();
    }

    @Override
    public @Nullable String readLine(Context context) {
        UnfinishedCommand unfinished = UnfinishedCommand.of(shell);
        unfinished.beginLine(context);
        if (waiting.isEmpty()) {
            String text = read(prompt(context == Context.START ? "PS1" : "PS2"), deadline());
            if (text == null) {
                // The terminal's own SIGHUP may come after the shell has left, too late to reach the jobs.
                if (isHungUp()) {
                    shell.process().signals().post(Signal.HUP);
                    TrapRunner.runPending(shell);
                }
                return null;
            }
            waiting.addAll(List.of(text.split("\n", -1)));
        }
        String line = waiting.removeFirst() + "\n";
        unfinished.endLine(line);
        if (shell.isOn(Option.VERBOSE)) {
            Diagnostics.print(shell, line);
        }
        return line;
    }

    private boolean isHungUp() {
        VirtualProcess process = shell.process();
        if (terminal == null
                || !process.isOpen(Shell.STDIN)
                || !process.fstat(Shell.STDIN).isSameFile(terminal)) {
            return false;
        }
        try {
            Terminal device = process.terminal(Shell.STDIN);
            if (device != null) {
                device.saveModes();
            }
            return device == null;
        } catch (OsException gone) {
            return true;
        }
    }

    private long deadline() {
        long seconds = shell.variables().integer("TMOUT", 0);
        return seconds <= 0 ? Deadline.NEVER : Deadline.after(TimeUnit.SECONDS.toNanos(seconds));
    }

    private @Nullable String read(String prompt, long deadline) {
        boolean editing = shell.isOn(Option.EMACS) || shell.isOn(Option.VI);
        boolean dumb = shell.process().isatty(Shell.STDIN) && !LineEditor.suits(shell, Shell.STDIN);
        String retry = history.takeRetry();
        try {
            return editing && !dumb
                    ? LineEditor.readLine(shell, Shell.STDIN, Request.of(prompt, retry), deadline, true)
                    : readPlain(prompt, retry, deadline);
        } catch (OsException unreadable) {
            return null;
        }
    }

    private @Nullable String readPlain(String prompt, String initial, long deadline) {
        Diagnostics.print(shell, Prompt.withoutMarkers(prompt) + initial);
        StringBuilder typed = new StringBuilder();
        ReadResult result = shell.process().read(Shell.STDIN, '\n', Integer.MAX_VALUE, deadline, typed);
        if (result == ReadResult.TIMEOUT) {
            throw new LineEditor.Timeout();
        }
        if (result == ReadResult.END_OF_FILE && typed.isEmpty()) {
            return null;
        }
        return initial + typed;
    }
}
