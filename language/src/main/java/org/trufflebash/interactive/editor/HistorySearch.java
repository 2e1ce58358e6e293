package org.trufflebash.interactive.editor;

import org.jspecify.annotations.Nullable;

/** The searches that look for a whole text at once: one that is asked for, or the start of the line. */
final class HistorySearch implements Functions {
    private final Editor editor;
    private final Line line;
    private final HistoryCursor history;

    private String asked = "";
    private int askedPosition;

    private String prefix = "";
    private int prefixPosition;
    private @Nullable String lastFound;

    HistorySearch(Editor editor) {
        this.editor = editor;
        this.line = editor.line();
        this.history = editor.history();
    }

    @Override
    public boolean run(String name, int count, char key) {
        switch (name) {
            case "non-incremental-reverse-search-history" -> ask(':', -1);
            case "non-incremental-forward-search-history" -> ask(':', 1);
            case "non-incremental-reverse-search-history-again" -> again(-1);
            case "non-incremental-forward-search-history-again" -> again(1);
            case "vi-search" -> {
                history.dropDraft();
                ask(key, key == '?' ? 1 : -1);
            }
            case "vi-search-again" -> again(key == 'n' ? -1 : 1);
            case "history-search-backward", "history-substring-search-backward" -> byPrefix(name, -count, key);
            case "history-search-forward", "history-substring-search-forward" -> byPrefix(name, count, key);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void ask(char sign, int direction) {
        int point = line.point();
        int mark = line.mark();
        history.saveDraft();
        line.load("", line.lastEdit());
        editor.display().setMessage(editor.display().lastPromptLine() + sign);
        String answer = null;
        int found = -1;
        try {
            answer = readText();
            if (answer != null) {

                if (!answer.isEmpty()) {
                    asked = answer;
                    askedPosition = history.position();
                }
                found = find(direction);
            }
        } finally {
            editor.display().setMessage(null);
            if (found < 0 || editor.isViMode()) {
                history.restoreDraft();
                line.setPoint(answer == null ? point : 0);
                line.setMark(mark);
            } else {
                history.dropDraft();
                line.load(line.text(), null);
            }
        }
        if (answer != null) {
            show(found, direction);
        }
    }

    /** Returns null if the user backs out. */
    private @Nullable String readText() {
        while (true) {
            editor.display().update();
            char key = editor.keyboard().require();
            switch (key) {
                case '\r', '\n' -> {
                    return line.text();
                }
                case '\003', '\007' -> {
                    editor.display().ding();
                    return null;
                }
                case '\b', '\177' -> {
                    if (line.end() == 0) {
                        return null;
                    }
                    line.delete(line.previous(line.end()), line.end());
                }
                case '\025' -> line.delete(0, line.end());
                case '\027' -> line.delete(Words.backOver(line, line.end(), 1, " \t"), line.end());
                case '\0' -> editor.display().ding();
                default ->
                    line.insert(
                            editor.keyboard().startsPaste(key)
                                    ? editor.keyboard().paste()
                                    : editor.keyboard().character(key));
            }
        }
    }

    /** Returns the index of the next entry with the text that was asked for, or -1. A caret ties that to the start. */
    private int find(int direction) {
        boolean anchored = asked.startsWith("^");
        return asked.isEmpty() ? -1 : find(asked.substring(anchored ? 1 : 0), anchored, askedPosition, direction);
    }

    private void again(int direction) {
        if (!asked.isEmpty()) {
            line.setPoint(0);
        }
        show(find(direction), direction);
    }

    /** Makes the entry that was found the line. In vi mode, the one that is left loses its changes. */
    private void show(int found, int direction) {
        String wanted = asked;
        boolean anchored = wanted.startsWith("^");
        if (found < 0) {
            editor.display().ding();
            return;
        }
        askedPosition = found;
        String entry = history.stored(found);
        if (editor.isViMode()) {
            if (history.isModified()) {
                line.revert();
            }
            history.moveTo(found);
            history.dropDraft();
        } else {
            line.replace(0, line.end(), entry);
        }
        int start = anchored ? 0 : direction < 0 ? entry.lastIndexOf(wanted) : entry.indexOf(wanted);
        boolean highlighted = editor.settings().isOn("enable-active-region") && !editor.isViMode();
        line.setPoint(highlighted ? start : 0);
        line.setMark(highlighted ? start + wanted.length() - (anchored ? 1 : 0) : line.end());
        if (highlighted) {
            editor.activateRegion();
        }
    }

    private void byPrefix(String function, int count, char key) {
        boolean anchored = !function.contains("substring");
        if (!editor.lastFunction().startsWith(anchored ? "history-search-" : "history-substring-search-")) {
            prefix = line.text().substring(0, line.point());
            prefixPosition = history.position();
            lastFound = null;
            history.dropDraft();
        }
        if (prefix.isEmpty()) {
            editor.call("next-history", count, key);
            return;
        }
        String entry = null;
        int left = Math.abs(count);
        while (left > 0) {
            int found = find(prefix, anchored, prefixPosition, Integer.signum(count));
            if (found < 0) {
                break;
            }
            prefixPosition = found;
            entry = history.stored(found);
            left -= entry.equals(lastFound) ? 0 : 1;
            lastFound = entry;
        }
        if (entry == null) {
            editor.display().ding();
        } else {
            line.replace(0, line.end(), entry);
        }
        line.setPoint(anchored || entry == null ? prefix.length() : line.end());
        line.setMark(line.end());
    }

    /** Returns the index of the nearest entry beyond a position that has a text, or -1. */
    private int find(String wanted, boolean anchored, int position, int direction) {
        for (int index = Math.min(position, history.size()) + direction;
                index >= 0 && index < history.size();
                index += direction) {
            if (anchored
                    ? history.stored(index).startsWith(wanted)
                    : history.stored(index).contains(wanted)) {
                return index;
            }
        }
        return -1;
    }
}
