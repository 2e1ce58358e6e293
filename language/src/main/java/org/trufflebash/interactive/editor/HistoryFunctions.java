package org.trufflebash.interactive.editor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.history.HistoryWords;
import org.trufflebash.interactive.keymap.Keymap;

/** The functions that fetch earlier lines and their words. */
final class HistoryFunctions implements Functions {
    private final Editor editor;
    private final Line line;
    private final HistoryCursor history;
    private final HistorySearch search;
    private final IncrementalSearch incremental;

    /** The point to keep while going from entry to entry, or -1 for the end. */
    private int keptPoint = -1;

    // What yank-last-arg goes on with when it is repeated.
    private @Nullable Integer wordIndex;
    private int entriesBack;
    private int direction;
    private boolean inserted;

    HistoryFunctions(Editor editor) {
        this.editor = editor;
        this.line = editor.line();
        this.history = editor.history();
        this.search = new HistorySearch(editor);
        this.incremental = new IncrementalSearch(editor);
    }

    @Override
    public boolean run(String name, int count, char key) {
        boolean explicit = editor.argument().isExplicit();
        switch (name) {
            case "previous-history" -> move(-count);
            case "next-history" -> move(count);
            case "beginning-of-history" -> move(-history.position() - 1);
            case "end-of-history" -> history.moveTo(history.size());
            case "fetch-history", "vi-fetch-history" ->
                fetch(!explicit ? 0 : count < 0 ? history.size() + count : history.indexOf(count));
            case "operate-and-get-next" -> {
                history.continueAt(explicit ? (count == 0 ? 0 : history.indexOf(count)) : history.position() + 1);
                editor.accept();
            }
            case "reverse-search-history" -> incremental.run(count > 0);
            case "forward-search-history" -> incremental.run(count < 0);
            case "yank-nth-arg" -> insertWord(count, 0);
            case "yank-last-arg", "insert-last-argument" -> insertLastWord(name, count);
            case "vi-yank-arg" -> insertWord(explicit ? count - 1 : null, 0);
            default -> {
                return search.run(name, count, key);
            }
        }
        return true;
    }

    private void move(int count) {
        int target = Math.clamp((long) history.position() + count, 0, history.size());
        if (target == history.position()) {
            if (count > 0) {
                history.restoreDraft();
            }
            if (count != 0) {
                editor.display().ding();
            }
            return;
        }
        if (!editor.lastFunction().equals("previous-history")
                && !editor.lastFunction().equals("next-history")) {
            keptPoint = line.isAtEnd() ? -1 : line.point();
        }
        history.moveTo(target);
        if (target == history.size()) {
            return;
        }
        if (editor.keymap().equals(Keymap.VI_COMMAND)) {
            line.setPoint(0);
        } else if (keptPoint >= 0 && editor.settings().isOn("history-preserve-point")) {
            line.setPoint(keptPoint);
        }
        if (!editor.isViMode()) {
            line.setMark(line.isAtEnd() ? 0 : line.end());
        }
    }

    private void fetch(int index) {
        if (index >= 0 && index < history.size()) {
            move(index - history.position());
        } else if (editor.isViMode()) {
            editor.display().ding();
        } else {
            move(-history.position());
        }
    }

    private void insertLastWord(String function, int count) {
        if (editor.lastFunction().equals(function)) {
            if (inserted) {
                line.undo();
            }
            direction = count < 0 ? -direction : direction;
            entriesBack = Math.max(0, entriesBack + direction);
        } else {
            wordIndex = editor.argument().isExplicit() ? count : null;
            entriesBack = 0;
            direction = 1;
        }
        inserted = insertWord(wordIndex, entriesBack);
    }

    /** Inserts a word of an earlier entry, or with null its last. A negative index counts from the last word. */
    private boolean insertWord(@Nullable Integer index, int skipped) {
        int entry = history.position() - 1 - skipped;
        List<String> words = entry < 0 ? List.of() : HistoryWords.split(history.stored(entry));
        int wanted = index == null ? words.size() - 1 : index < 0 ? words.size() - 1 + index : index;
        if (wanted < 0 || wanted >= words.size()) {
            editor.display().ding();
            return false;
        }
        line.beginGroup();
        line.setMark(line.point());
        if (editor.keymap().equals(Keymap.VI_COMMAND)) {
            editor.call("vi-append-mode", 1, '_');
            line.insert(" ");
        }
        line.insert(words.get(wanted));
        line.endGroup();
        return true;
    }
}
