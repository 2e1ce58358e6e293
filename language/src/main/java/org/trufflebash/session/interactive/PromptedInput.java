package org.trufflebash.session.interactive;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.interactive.editing.Aside;
import org.trufflebash.builtins.interactive.editing.Editors;
import org.trufflebash.builtins.interactive.editing.LineEditor;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.expand.Prompt;
import org.trufflebash.expand.history.HistoryReader;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Diagnostics;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.LineSource;
import org.trufflebash.text.AsciiSet;

/** Standard input with a prompt before each line, through the editor where there is one. */
final class PromptedInput implements LineSource {
    /** The control characters that are editing keys even in input from a pipe or a file. */
    private static final AsciiSet EDITING_KEYS =
            new AsciiSet("\1\2\4\5\6\7\10\13\14\16\17\20\22\23\24\25\26\27\30\31\33\35\37\177");

    private final Shell shell;

    /** Such input, where the editor has accepted a line before the end of it. */
    private final StringBuilder keys = new StringBuilder();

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
            Aside.run(shell, () -> expanded.append(Prompt.expandBeforeCommand(shell, text)));
        }
        return expanded.toString();
    }

    /** Forgets the rest of a paste, after an interrupt. */
    void discard() {
        waiting.clear();
    }

    @Override
    public @Nullable String readLine(Context context) {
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
        LineEditor editor = editing ? Editors.find(shell) : null;
        String retry = history.takeRetry();
        try {
            return editor != null
                    ? editor.readLine(shell, prompt, retry, deadline)
                    : readPlain(prompt, retry, editing, deadline);
        } catch (OsException unreadable) {
            return null;
        }
    }

    /** Reads without the editor. If editing is on, what no terminal shows is echoed, as the editor would do. */
    private @Nullable String readPlain(String prompt, String initial, boolean editing, long deadline) {
        Diagnostics.print(shell, Prompt.withoutMarkers(prompt) + initial);
        if (!keys.isEmpty()) {
            return replay(initial);
        }
        StringBuilder typed = new StringBuilder();
        ReadResult result = shell.process().read(Shell.STDIN, '\n', Integer.MAX_VALUE, deadline, typed);
        if (result == ReadResult.TIMEOUT) {
            throw new LineEditor.Timeout();
        }
        if (result == ReadResult.END_OF_FILE && typed.isEmpty()) {
            return null;
        }
        if (editing && !shell.process().isatty(Shell.STDIN)) {
            if (EDITING_KEYS.occursIn(typed.toString()) && Editors.installed(shell) != null) {
                keys.append(typed).append('\n');
                return replay(initial);
            }
            Diagnostics.print(shell, typed + "\n");
        }
        return initial + typed;
    }

    private @Nullable String replay(String initial) {
        String line = Objects.requireNonNull(Editors.installed(shell)).replay(shell, keys, initial);
        Diagnostics.print(shell, line == null ? "" : line + "\n");
        return line;
    }
}
