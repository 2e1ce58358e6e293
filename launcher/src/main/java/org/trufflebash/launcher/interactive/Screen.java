package org.trufflebash.launcher.interactive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.LineReaderImpl;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.interactive.editing.Aside;
import org.trufflebash.builtins.interactive.editing.Keymaps;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.expand.history.History;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Signal;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/** JLine's reader, set up to behave as bash's does, with the operations that the shell's own functions need. */
final class Screen extends LineReaderImpl {
    private static final String PASTE_ON = "\033[?2004h";
    private static final String PASTE_OFF = "\033[?2004l";

    private final Shell shell;
    private final ShellTerminal device;
    private final HistoryView recalled;
    private final KeyBinder keys;
    private final ViChanges viChanges = new ViChanges();
    private long keyCount;
    private String interruptedText = "";

    private Screen(Shell shell, ShellTerminal device) throws IOException {
        super(device, "bash");
        this.shell = shell;
        this.device = device;
        this.recalled = new HistoryView();
        this.keys = new KeyBinder(shell, this);
        setHistory(recalled);
        setHighlighter(new Colours(shell));
        variable(DISABLE_HISTORY, true).variable(WORDCHARS, "").variable(SECONDARY_PROMPT_PATTERN, "");
        variable(HISTORY_SIZE, Integer.MAX_VALUE).variable(BIND_TTY_SPECIAL_CHARS, false);
        option(Option.DISABLE_EVENT_EXPANSION, true).option(Option.AUTO_FRESH_LINE, true);
        option(Option.INSERT_TAB, false).option(Option.KITTY_KEYBOARD, false);
    }

    static Screen open(Shell shell) {
        try {
            return new Screen(shell, new ShellTerminal(shell));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ctrl-C is a key while a line is edited, and becomes a signal only once the screen is in order. */
    @Nullable
    String edit(String promptText, String initial, long deadline) {
        String text = initial;
        while (true) {
            try {
                return editOnce(promptText, text, deadline);
            } catch (UserInterruptException interrupt) {
                text = interruptedText;
                shell.process().signals().post(Signal.INT);
                TrapRunner.runPending(shell);
            }
        }
    }

    @Nullable
    String replay(StringBuilder typed, String initial) {
        device.setMuted(true);
        device.reader().setTypedAhead(typed);
        try {
            return edit("", initial, Deadline.NEVER);
        } finally {
            device.setMuted(false);
        }
    }

    private @Nullable String editOnce(String promptText, String initial, long deadline) {
        configure();
        viChanges.startLine();
        overTyping = false;
        device.reader().startLine(deadline, this::idle);
        device.acquire();
        try {
            PromptText parts = PromptText.of(Text.toUnicode(promptText));
            device.writer().print(parts.commands());
            return Text.fromUnicode(readLine(parts.pattern(), null, Text.toUnicode(initial)));
        } catch (EndOfFileException end) {
            return null;
        } finally {
            device.release();
        }
    }

    private void configure() {
        Keymaps settings = Keymaps.of(shell);
        Map<String, String> values = settings.variables();
        keys.update();
        recalled.update(History.of(shell));
        option(Option.BRACKETED_PASTE, settings.isOn("enable-bracketed-paste"));
        variable(BELL_STYLE, values.get("bell-style")).variable(COMMENT_BEGIN, values.get("comment-begin"));
        variable(AMBIGUOUS_BINDING, values.get("keyseq-timeout"));
        variable(BLINK_MATCHING_PAREN, settings.isOn("blink-matching-paren") ? DEFAULT_BLINK_MATCHING_PAREN : 0L);
        setAutosuggestion(Colours.isEnabled(shell, "TBASH_SUGGEST") ? SuggestionType.HISTORY : SuggestionType.NONE);
    }

    KeyReader keyReader() {
        return device.reader();
    }

    /** Returns how many bindings have been read, by which a function tells that it was also the one before. */
    long keyCount() {
        return keyCount;
    }

    /** Returns the numeric argument of the current function, or the default if none was typed. */
    int argument(int otherwise) {
        return isArgDigit || repeatCount > 0 || count != 1 ? count : otherwise;
    }

    /** Returns the line as shell text. */
    String text() {
        return Text.fromUnicode(buf.toString());
    }

    /** Returns the cursor's offset in {@link #text}. */
    int point() {
        return Text.fromUnicode(buf.upToCursor()).length();
    }

    /** Replaces the given number of bytes before the cursor. */
    void replaceBeforeCursor(int length, String replacement) {
        String text = text();
        int point = point();
        int start = Math.max(0, point - length);
        setLine(text.substring(0, start) + replacement + text.substring(point), start + replacement.length());
    }

    void setLine(String text, int point) {
        buf.clear();
        buf.write(Text.toUnicode(text.substring(0, point)));
        int cursor = buf.cursor();
        buf.write(Text.toUnicode(text.substring(point)));
        buf.cursor(cursor);
    }

    /** Moves the text between the cursor and another position to the kill ring. */
    void killTo(int position) {
        int start = Math.min(position, buf.cursor());
        int end = Math.max(position, buf.cursor());
        if (position < buf.cursor()) {
            killRing.addBackwards(buf.substring(start, end));
        } else {
            killRing.add(buf.substring(start, end));
        }
        buf.cursor(start);
        buf.delete(end - start);
    }

    void copy(int start, int end) {
        killRing.add(buf.substring(start, end));
    }

    boolean startOvertyping() {
        overTyping = true;
        return setKeyMap(VIINS);
    }

    /** Does vi's last change again. */
    boolean repeatChange() {
        String change = viChanges.repetition();
        runMacro(change);
        return !change.isEmpty();
    }

    /** Runs shell code with the terminal in its ordinary modes. */
    void runShellCode(Runnable code) {
        boolean paste = isSet(Option.BRACKETED_PASTE);
        device.writer().print(paste ? PASTE_OFF : "");
        device.release();
        try {
            Aside.run(shell, code);
        } finally {
            device.acquire();
            device.writer().print(paste ? PASTE_ON : "");
        }
    }

    /** Lets an action print where the prompt is; the prompt is then drawn after its output. */
    void inPlace(Runnable action) {
        display.update(List.of(), 0);
        flush();
        action.run();
        redrawLine();
    }

    /** Lets an action print under the line; the prompt is then drawn again after its output. */
    void below(Runnable action) {
        SuggestionType suggestions = getAutosuggestion();
        setAutosuggestion(SuggestionType.NONE);
        String shown = getDisplayedBufferWithPrompts(new ArrayList<>()).toAnsi(device);
        setAutosuggestion(suggestions);
        inPlace(() -> {
            print(shown + "\n");
            action.run();
        });
    }

    /** Does what cannot wait for a key: follows the window's size and, under {@code set -b}, reports on jobs. */
    private void idle() {
        device.followWindow();
        boolean notify = shell.isOn(org.trufflebash.state.Option.NOTIFY);
        if (notify && JobTable.of(shell).jobs().stream().anyMatch(Job::hasNews)) {
            inPlace(() -> JobTable.announce(shell));
            redisplay();
        }
    }

    void print(String unicode) {
        device.writer().print(unicode);
        flush();
    }

    /** JLine's main loop reads each command through this. */
    @Override
    public Binding readBinding(KeyMap<Binding> main, @Nullable KeyMap<Binding> local) {
        if (local == null && VICMD.equals(getKeyMap())) {
            viChanges.startCommand();
        }
        return super.readBinding(main, local);
    }

    @Override
    protected <T> T doReadBinding(KeyMap<T> main, KeyMap<T> local) {
        keyCount++;

        T binding = super.doReadBinding(main, local);
        viChanges.add(Objects.requireNonNullElse(getLastBinding(), ""));
        return binding;
    }

    @Override
    public int readCharacter() {
        int key = super.readCharacter();
        viChanges.add(key < 0 ? "" : Character.toString(key));
        return key;
    }

    @Override
    protected boolean viCmdMode() {
        overTyping = false;
        return super.viCmdMode();
    }

    @Override
    protected void cleanup() {
        if (device.reader().wasInterrupted()) {
            interruptedText = text();
            buf.cursor(buf.length());
            buf.write("^C");
            doCleanup(false);
        } else {
            super.cleanup();
        }
    }
}
