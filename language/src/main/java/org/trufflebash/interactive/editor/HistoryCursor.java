package org.trufflebash.interactive.editor;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.history.History;

/** Which entry of the history the line stands for. An entry keeps what was changed in it until it is accepted. */
final class HistoryCursor {
    private final History history;
    private final Line line;
    private final IdentityHashMap<History.Entry, Edit> edits = new IdentityHashMap<>();
    private int position;
    /** The new line, while something else is shown. */
    private @Nullable String draft;

    private @Nullable Edit draftEdits;
    private int nextNumber = -1;

    HistoryCursor(History history, Line line) {
        this.history = history;
        this.line = line;
    }

    void startLine() {
        position = size();
        int wanted = nextNumber - history.base();
        if (nextNumber >= 0 && wanted >= 0 && wanted < size()) {
            moveTo(wanted);
        }
        nextNumber = -1;
    }

    /** The entry that the line came from goes back to what it was. */
    void endLine(boolean revertsAll) {
        String text = line.text();
        if (position < size()) {
            revert(position, text, line.lastEdit());
        }
        for (int i = 0; revertsAll && !edits.isEmpty() && i < size(); i++) {
            revert(i, text(i), edits.get(entry(i)));
        }
        line.load(text, null);
    }

    private void revert(int index, String text, @Nullable Edit changes) {
        if (changes != null || edits.containsKey(entry(index))) {
            line.load(text, changes);
            line.revert();
            store(index);
        }
    }

    /** Has the next line start as the entry with this index. */
    void continueAt(int index) {
        nextNumber = history.base() + index;
    }

    int size() {
        return history.size();
    }

    /** Returns the index of the entry with a number that the user sees. */
    int indexOf(int number) {
        return number - history.base();
    }

    /** Returns the index of the current entry, which is {@link #size} for the line that is new. */
    int position() {
        return Math.min(position, size());
    }

    boolean isModified() {
        return position < size() && line.lastEdit() != null;
    }

    /** Returns an entry, or the new line, with its changes. */
    String text(int index) {
        return index == position()
                ? line.text()
                : index < size() ? history.text(index) : Objects.requireNonNullElse(draft, "");
    }

    /** Returns an entry as the list has it. */
    String stored(int index) {
        return history.text(index);
    }

    /** Makes another entry the line, with the point at its end. */
    void moveTo(int index) {
        if (index == position()) {
            return;
        }
        if (index < position) {
            saveDraft();
        }
        storeChanges();
        position = index;
        if (index < size()) {
            line.load(history.text(index), edits.get(entry(index)));
            line.setPoint(line.end());
        } else {
            restoreDraft();
        }
    }

    /** Lets the list have the current entry as it has been changed. */
    void storeChanges() {
        if (position < size() && (line.lastEdit() != null || edits.containsKey(entry(position)))) {
            store(position);
        }
    }

    /** Puts the line aside, unless one is there already. */
    void saveDraft() {
        if (draft == null) {
            draft = line.text();
            draftEdits = line.lastEdit();
        }
    }

    void dropDraft() {
        draft = null;
    }

    void restoreDraft() {
        if (draft != null) {
            line.load(draft, draftEdits);
            line.setPoint(line.end());
        }
        draft = null;
    }

    private void store(int index) {
        edits.remove(entry(index));
        Edit changes = line.lastEdit();
        history.edit(index, line.text(), changes != null);
        if (changes != null) {
            edits.put(entry(index), changes);
        }
    }

    private History.Entry entry(int index) {
        return history.entries().get(index);
    }
}
