package org.trufflebash.interactive.editor;

import org.jspecify.annotations.Nullable;
import org.trufflebash.interactive.keymap.KeyNotation;

/** The search that shows a match after each key. */
final class IncrementalSearch {
    private static final char ESCAPE = '\033';

    private final Editor editor;
    private final Line line;
    private final HistoryCursor history;
    private String remembered = "";

    private String wanted = "";
    private boolean backward;
    private boolean failed;

    // Where the search goes on, which after a failure is not where the last match was.
    private int entry;
    private int offset;
    private @Nullable String lastMatched;

    IncrementalSearch(Editor editor) {
        this.editor = editor;
        this.line = editor.line();
        this.history = editor.history();
    }

    void run(boolean reverse) {
        int firstEntry = history.position();
        int firstPoint = line.point();
        int firstMark = line.mark();
        history.storeChanges();
        wanted = "";
        backward = reverse;
        failed = false;
        entry = firstEntry;
        offset = firstPoint;
        lastMatched = null;
        if (edit()) {
            remembered = wanted;
            if (history.position() == history.size()) {
                history.restoreDraft();
            }
            line.setPoint(offset);
            line.setMark(entry == firstEntry ? firstMark : 0);
        } else {
            history.moveTo(firstEntry);
            line.setPoint(firstPoint);
            line.setMark(firstMark);
        }
        editor.display().setMessage(null);
        editor.display().setRegionActive(false);
    }

    /** Takes keys until one ends the search, and returns false if that one gives it up. */
    private boolean edit() {
        Keyboard keyboard = editor.keyboard();
        while (true) {
            editor.display()
                    .setMessage(
                            (failed ? "(failed " : "(") + (backward ? "reverse-" : "") + "i-search)`" + wanted + "': ");
            editor.display().updateSearch(wanted.isEmpty());
            int key = keyboard.read();
            if (key < 0) {
                return true;
            }
            if (keyboard.startsPaste((char) key)) {
                extend(keyboard.paste());
            } else if (key == 0) {
                editor.display().ding();
            } else if (isTerminator((char) key)) {
                // The escape of an arrow key also starts that key.
                editor.passOn(
                        key == ESCAPE && keyboard.awaits(editor.sequences().timeout() / 5) ? "\033" : "");
                return true;
            } else {
                KeySequences.Match match = editor.sequences().read(editor.keymap(), (char) key);
                if (key == '\007' || match.function().equals("abort")) {
                    return false;
                }
                if (!take(match)) {
                    editor.passOn(match.keys());
                    return true;
                }
            }
        }
    }

    private boolean isTerminator(char key) {
        String chosen = KeyNotation.parse(editor.settings().text("isearch-terminators"));
        return (chosen.isEmpty() ? "\033\n" : chosen).indexOf(key) >= 0;
    }

    /** Returns false for keys that are not the search's own. */
    private boolean take(KeySequences.Match match) {
        String function = match.function();
        char key = match.keys().charAt(0);
        if (function.equals("reverse-search-history") || function.equals("forward-search-history")) {
            repeat(function.startsWith("reverse"));
        } else if (function.equals("backward-delete-char")) {
            shorten();
        } else if (key == '\027' || key == '\031') {
            int start = Math.min(line.point() + wanted.length(), line.end());
            int stop = key == '\031' ? line.end() : line.isAlphanumeric(start) ? Words.plain(line, start, 1) : start;
            extend(line.text().substring(start, stop));
        } else if (match.keys().length() == 1 && key >= ' ' && key != '\177') {
            extend(editor.keyboard().character(key));
        } else {
            return false;
        }
        return true;
    }

    private void repeat(boolean reverse) {
        if (reverse != backward) {
            backward = reverse;
        } else if (wanted.isEmpty() && remembered.isEmpty()) {
            editor.display().ding();
            return;
        } else if (wanted.isEmpty()) {
            wanted = remembered;
        } else {
            offset += backward ? -1 : 1;
        }
        search();
    }

    private void shorten() {
        if (!wanted.isEmpty()) {
            wanted = wanted.substring(0, editor.console().encoding().startOf(wanted, wanted.length() - 1));
        }
        search();
    }

    private void extend(String more) {
        wanted += more;
        search();
    }

    private void search() {
        failed = wanted.isEmpty();
        int index = entry;
        int found = failed
                ? -1
                : backward
                        ? history.text(index).lastIndexOf(wanted, offset)
                        : history.text(index).indexOf(wanted, offset);
        while (found < 0 && !failed) {
            index += backward ? -1 : 1;
            failed = index < 0 || index > history.size();
            if (!failed && !history.text(index).equals(lastMatched)) {
                found = backward
                        ? history.text(index).lastIndexOf(wanted)
                        : history.text(index).indexOf(wanted);
            }
        }
        if (failed) {
            offset = wanted.isEmpty() ? offset : backward ? 0 : offsetAfterFailure();
            editor.display().ding();
            editor.display().setRegionActive(false);
            return;
        }
        entry = index;
        offset = found;
        lastMatched = history.text(index);
        history.moveTo(index);
        line.setPoint(found);
        if (editor.settings().isOn("enable-active-region")) {
            line.setMark(found + wanted.length());
            editor.display().setRegionActive(true);
        }
    }

    /** A search forward stops in the last line that is long enough, where the text would no longer fit. */
    private int offsetAfterFailure() {
        int index = history.size();
        while (index > entry && history.text(index).length() < wanted.length()) {
            index--;
        }
        int last = history.text(index).length() - wanted.length() + 1;
        return index == entry ? Math.max(offset, last) : last;
    }
}
