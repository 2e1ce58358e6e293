package org.trufflebash.interactive.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Prompt;
import org.trufflebash.interactive.keymap.KeyNotation;
import org.trufflebash.interactive.keymap.Keymap;
import org.trufflebash.interactive.keymap.Keymaps;

/** Shows the prompt and the line. Output is collected until {@link #flush}. */
public final class Display {
    private static final String FAINT = style("2", "22");

    private final Editor editor;
    private final Console console;
    private final Keymaps settings;
    private final StringBuilder out = new StringBuilder();
    private final Painter painter = new Painter(out);
    private String prompt = "";
    private @Nullable String message;
    private boolean hidden;
    private boolean promptDue;
    private boolean regionActive;
    private int firstShown;
    private String suggestion = "";

    Display(Editor editor) {
        this.editor = editor;
        this.console = editor.console();
        this.settings = editor.settings();
    }

    /** Returns a style from the parameters of the SGR sequences that start and end it. */
    public static String style(String start, String end) {
        return Painter.style("\033[" + start + "m", "\033[" + end + "m");
    }

    void start(Request request) {
        prompt = request.prompt();
        hidden = request.silent() || !console.keys().echo();
        message = null;
        regionActive = false;
        firstShown = 0;
        restart();
    }

    /** Has the whole prompt written again, where the cursor is. */
    public void restart() {
        painter.forget();
        promptDue = true;
    }

    /** Shows a message in place of the prompt's last line, or with null that line again. */
    void setMessage(@Nullable String text) {
        message = text;
    }

    String lastPromptLine() {
        return prompt.substring(prompt.lastIndexOf('\n') + 1);
    }

    boolean isRegionActive() {
        return regionActive;
    }

    void setRegionActive(boolean active) {
        regionActive = active;
    }

    /** Returns the suggestion that the screen shows, and takes it away. */
    String takeSuggestion() {
        String shown = suggestion;
        suggestion = "";
        return shown;
    }

    private boolean draws() {
        return console.hasScreen() && !hidden;
    }

    public void update() {
        update(message == null, editor.line().point());
    }

    /** Shows the line as it is to stay on the screen. */
    public void updateWithoutSuggestion() {
        update(false, editor.line().point());
    }

    /**
     * Shows a search. While that has no text and fits in a row, readline moves back from the line's end by bytes, so
     * that the cursor stands too far left if some characters have more bytes than columns.
     */
    void updateSearch(boolean empty) {
        update();
        String text = editor.line().text();
        if (empty
                && draws()
                && message != null
                && !settings.isOn("horizontal-scroll-mode")
                && settings.isOn("output-meta")) {
            String multibyte = text.replaceAll("\\p{ASCII}", "");
            painter.moveBackInRow(console.encoding().isUtf8() ? multibyte.length() - widthOf(multibyte) : 0);
            flush();
        }
    }

    /** Takes the line for drawn where the cursor is, as readline does when it gives up a question. */
    public void assumeShown() {
        flush();
        draw(false, editor.line().point());
        out.setLength(0);
    }

    void update(boolean suggests, int point) {
        draw(suggests, point);
        flush();
    }

    private void draw(boolean suggests, int point) {
        if (promptDue) {
            int shown = draws() ? prompt.lastIndexOf('\n') + 1 : prompt.length();
            out.append(Prompt.withoutMarkers(prompt.substring(0, shown)));
            promptDue = false;
        }
        if (draws()) {
            Line line = editor.line();
            suggestion = suggests && line.isAtEnd() && !regionActive
                    ? editor.application().suggestion(line.text())
                    : "";
            String head = message != null ? message : decoratedPrompt();
            if (settings.isOn("horizontal-scroll-mode")) {
                paintOneRow(head, point);
            } else {
                Layout layout = layOut(head, line.text() + suggestion, styles());
                painter.paint(head, layout, layout.placeOf(point));
            }
        }
    }

    /** Shows as much as fits around the point, with a sign at each end where there is more. */
    private void paintOneRow(String head, int point) {
        Line line = editor.line();
        Layout whole = layout();
        int columns = console.size().columns();
        int place = whole.placeOf(point);
        if (place < columns - 2 && firstShown >= point) {
            firstShown = 0;
        } else if (point <= firstShown || place - (firstShown > 0 ? whole.placeOf(firstShown) : 0) >= columns - 2) {
            firstShown = line.moved(point, -columns * 2 / 3);
        }
        String start = firstShown > 0 ? "<" : head;
        int origin = firstShown > 0 ? whole.placeOf(firstShown) - 1 : 0;
        int stop = point;
        while (stop < line.end() && whole.placeOf(line.next(stop)) - origin < columns - 1) {
            stop = line.next(stop);
        }
        String text = line.text().substring(firstShown, stop).replace('\n', ' ') + (stop < line.end() ? ">" : "");
        Layout layout = layOut(start, text, Collections.nCopies(text.length(), ""));
        painter.paint(start, layout, layout.placeOf(point - firstShown));
    }

    /** Returns the layout of the whole line. */
    Layout layout() {
        String text = editor.line().text();
        return layOut(decoratedPrompt(), text, Collections.nCopies(text.length(), ""));
    }

    private Layout layOut(String head, String text, List<String> styles) {
        Layout layout =
                new Layout(console.encoding(), console::width, console.size().columns(), head);
        layout.add(text, styles, settings.isOn("output-meta"));
        return layout;
    }

    private String decoratedPrompt() {
        String modified =
                settings.isOn("mark-modified-lines") && editor.history().isModified() ? "*" : "";
        if (!settings.isOn("show-mode-in-prompt")) {
            return modified + lastPromptLine();
        }
        Keymap keymap = editor.keymap();
        String mode = keymap.equals(Keymap.EMACS) ? "emacs" : keymap.equals(Keymap.VI_INSERT) ? "vi-ins" : "vi-cmd";
        return modified + KeyNotation.parse(settings.text(mode + "-mode-string")) + lastPromptLine();
    }

    private List<String> styles() {
        Line line = editor.line();
        List<String> styles = new ArrayList<>(editor.application().styles(line.text()));
        styles.addAll(Collections.nCopies(line.end() - styles.size(), ""));
        styles.addAll(Collections.nCopies(suggestion.length(), FAINT));
        if (regionActive) {
            String start = KeyNotation.parse(settings.text("active-region-start-color"));
            String end = KeyNotation.parse(settings.text("active-region-end-color"));
            Collections.fill(
                    styles.subList(Math.min(line.point(), line.mark()), Math.max(line.point(), line.mark())),
                    start.isEmpty() ? style("7", "27") : Painter.style(start, end));
        }
        return styles;
    }

    /** Leaves the line on the screen and goes under it. The next update starts with the whole prompt. */
    public void leave() {
        regionActive = false;
        updateWithoutSuggestion();
        if (draws()) {
            painter.leave();
        } else if (!hidden) {
            out.append(editor.line().text()).append('\n');
        }
        flush();
        restart();
    }

    /** Removes the line and the prompt's last line, which the next update draws where the cursor then is. */
    public void erase() {
        painter.erase();
        flush();
    }

    void clearScreen(boolean scrollback) {
        if (console.hasScreen()) {
            out.append("\033[H\033[2J").append(scrollback ? "\033[3J" : "");
            restart();
        }
    }

    public void ding() {
        if (draws() && !List.of("none", "off").contains(settings.text("bell-style"))) {
            out.append(settings.text("bell-style").equals("visible") ? "\033[?5h\033[?5l" : "\007");
        }
    }

    public void print(String bytes) {
        out.append(bytes);
        flush();
    }

    /** Returns the columns that a text without newlines takes. */
    public int widthOf(String text) {
        return new Layout(console.encoding(), console::width, Integer.MAX_VALUE, text).start();
    }

    void flush() {
        if (!out.isEmpty()) {
            console.write(out.toString());
            out.setLength(0);
        }
    }
}
