package org.trufflebash.interactive.editor;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trufflebash.history.History;
import org.trufflebash.interactive.keymap.KeyBinding;
import org.trufflebash.interactive.keymap.Keymap;
import org.trufflebash.interactive.keymap.Keymaps;

/** Reads lines. What it remembers, such as killed text and the last search, lasts from one line to the next. */
public final class Editor {
    private final Console console;
    private final Keymaps settings;
    private final Application application;
    private final Line line;
    private final Keyboard keyboard;
    private final KeySequences sequences;
    private final Argument argument = new Argument();
    private final KillRing killRing = new KillRing();
    private final HistoryCursor history;
    private final Display display;
    private final TextFunctions text;
    private final ViFunctions vi;
    private final List<Functions> groups;
    private Request request = Request.of("", "");
    private Keymap keymap = Keymap.EMACS;
    private String lastFunction = "";
    private String keys = "";
    private boolean keepsRegion;
    private boolean keepsArgument;
    private boolean accepted;
    private boolean ended;

    /** The application is made last, as it needs the editor. */
    public Editor(Console console, Keymaps settings, History entries, Function<Editor, Application> application) {
        this.console = console;
        this.settings = settings;
        line = new Line(console);
        keyboard = new Keyboard(console);
        sequences = new KeySequences(settings, keyboard, console);
        history = new HistoryCursor(entries, line);
        display = new Display(this);
        text = new TextFunctions(this);
        vi = new ViFunctions(this);
        this.application = application.apply(this);
        groups = List.of(
                text,
                new MotionFunctions(this),
                new KillFunctions(this),
                new HistoryFunctions(this),
                new ControlFunctions(this),
                vi,
                this.application);
    }

    /** Returns a line without its newline, or null at the end of input. Pasted text can have newlines within it. */
    public @Nullable String readLine(Request wanted) {
        request = wanted;
        accepted = false;
        ended = false;
        lastFunction = "";
        display.start(request);
        line.clear();
        vi.startLine();
        history.dropDraft();
        startOver();
        line.insert(request.initial());
        try {
            display.update();
            while (!accepted && !ended) {
                step();
            }
            if (ended) {
                display.updateWithoutSuggestion();
            }
            return ended ? null : line.text();
        } finally {
            history.endLine(settings.isOn("revert-all-at-newline"));
        }
    }

    /** Begins with an empty line after the last entry of the history. What could be undone or was put aside stays. */
    public void startOver() {
        followMode();
        line.load("", line.lastEdit());
        text.startLine();
        history.startLine();
    }

    /** Chooses the keymap of the editing mode. */
    public void followMode() {
        keymap = application.isViMode() ? Keymap.VI_INSERT : Keymap.EMACS;
    }

    private void step() {
        if (!keepsArgument) {
            argument.reset();
        }
        keepsArgument = false;
        keepsRegion = false;
        int key = keyboard.read();
        if (line.end() == 0 && (key < 0 || key == console.keys().endOfFile())) {
            ended = true;
            return;
        }
        try {
            if (key < 0) {
                accept();
            } else {
                dispatch((char) key);
            }
            if (keymap.equals(Keymap.VI_COMMAND) && line.isAtEnd()) {
                line.setPoint(line.previous(line.point()));
            }
        } catch (Abort abort) {
            keyboard.stopMacros();
            display.setMessage(null);
            display.ding();
            lastFunction = "";
        }
        killRing.endCommand();
        display.setRegionActive(keepsRegion && display.isRegionActive());
        if (!accepted
                && request.limit() <= line.end()
                && request.limit() <= console.encoding().length(line.text())) {
            accept();
        }
        if (!accepted && !ended && !isTextWaiting()) {
            display.update();
        }
    }

    /** Tells whether the next key has come and only inserts itself, so that the line need not be drawn before it. */
    private boolean isTextWaiting() {
        if (!console.hasScreen() || !keyboard.awaits(0)) {
            return false;
        }
        String key = String.valueOf(keyboard.peek());
        KeyBinding binding = sequences.find(keymap, key);
        return new KeySequences.Match(key, binding).function().equals("self-insert")
                && !settings.isPrefix(keymap, key)
                && !settings.isOn("convert-meta");
    }

    /** Reads the rest of the sequence that a key starts, and does what it is bound to. */
    void dispatch(char first) {
        if (first == request.delimiter() && first != '\n') {
            accept();
        } else if (first == '\r' && request.delimiter() != '\n') {
            line.insert("\r");
        } else if (first == '\033' && vi.isOvertyping()) {
            vi.escapeFromOvertyping(first);
        } else if (first > Byte.MAX_VALUE && settings.isOn("convert-meta")) {
            keyboard.putBack(String.valueOf((char) (first & Byte.MAX_VALUE)));
            perform(sequences.read(keymap, '\033'));
        } else {
            perform(sequences.read(keymap, first));
        }
    }

    void perform(KeySequences.Match match) {
        KeyBinding binding = match.binding();
        if (binding == null) {
            throw new Abort();
        }
        keys = match.keys();
        boolean commandMode = keymap.equals(Keymap.VI_COMMAND);
        switch (binding.kind()) {
            case MACRO -> keyboard.play(binding.text());
            case COMMAND -> {
                application.runCommand(binding.text());
                if (application.isViMode() != isViMode()) {
                    followMode();
                }
                lastFunction = "";
            }
            case FUNCTION -> {
                call(vi.inCurrentMode(binding.text()), argument.value(), match.lastKey());
                if (!ControlFunctions.leadsToAnother(binding.text())) {
                    lastFunction = binding.text();
                }
            }
        }
        if (commandMode && match.keys().length() == 1) {
            vi.noteCommand(match.lastKey());
        }
    }

    /** Runs a function by its name. */
    public void call(String name, int count, char key) {
        for (Functions group : groups) {
            if (group.run(name, count, key)) {
                return;
            }
        }
        display.ding();
    }

    /** Ends the line. */
    public void accept() {
        vi.endLine();
        display.setMessage(null);
        display.leave();
        accepted = true;
    }

    /** Moves a stretch to the kill ring. A stretch that ends before it starts joins earlier kills at their front. */
    public void kill(int from, int to) {
        copy(from, to);
        line.delete(from, to);
    }

    void copy(int from, int to) {
        killRing.add(line.text().substring(Math.min(from, to), Math.max(from, to)), to <= from, !isViMode());
    }

    /** Has keys that a function has read run as the next command, with the same numeric argument. */
    void passOn(String next) {
        keyboard.putBack(next);
        keepsArgument = !next.isEmpty();
    }

    /** Highlights the text between the point and the mark until the next command. */
    void activateRegion() {
        keepsRegion = settings.isOn("enable-active-region");
        display.setRegionActive(keepsRegion);
    }

    public boolean isViMode() {
        return !keymap.equals(Keymap.EMACS);
    }

    public Keymap keymap() {
        return keymap;
    }

    void setKeymap(Keymap chosen) {
        keymap = chosen;
    }

    /** Returns the function that ran before the running one, or the empty text. */
    public String lastFunction() {
        return lastFunction;
    }

    /** Returns the keys that are bound to the running function. */
    public String keys() {
        return keys;
    }

    public Console console() {
        return console;
    }

    public Keymaps settings() {
        return settings;
    }

    public Line line() {
        return line;
    }

    public Keyboard keyboard() {
        return keyboard;
    }

    public Argument argument() {
        return argument;
    }

    public Display display() {
        return display;
    }

    Application application() {
        return application;
    }

    KeySequences sequences() {
        return sequences;
    }

    KillRing killRing() {
        return killRing;
    }

    HistoryCursor history() {
        return history;
    }
}
