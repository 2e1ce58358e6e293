package org.trufflebash.interactive.editor;

import org.jspecify.annotations.Nullable;

/** The bytes being edited, with the point, the mark and the changes to undo. Positions are offsets of bytes. */
public final class Line {
    /** Single bytes that are typed in a row are undone together, up to this many. */
    private static final int LONGEST_RUN = 20;

    private final Console console;
    private String text = "";
    private int point;
    private int mark;
    private @Nullable Edit lastEdit;
    private int openGroups;

    Line(Console console) {
        this.console = console;
    }

    public String text() {
        return text;
    }

    public int end() {
        return text.length();
    }

    public int point() {
        return point;
    }

    public boolean isAtEnd() {
        return point == end();
    }

    public void setPoint(int position) {
        point = Math.clamp(position, 0, end());
    }

    public int mark() {
        return mark;
    }

    public void setMark(int position) {
        mark = Math.clamp(position, 0, end());
    }

    /** Returns the byte at a position, or NUL outside the line. */
    public char at(int position) {
        return position >= 0 && position < end() ? text.charAt(position) : 0;
    }

    public boolean isBlank(int position) {
        return at(position) == ' ' || at(position) == '\t';
    }

    boolean isAlphanumeric(int position) {
        return position >= 0
                && position < end()
                && Character.isLetterOrDigit(console.encoding().codePointAt(text, position));
    }

    /** Returns the position after a character and the accents on it. */
    public int next(int position) {
        int next = position;
        do {
            next += next < end() ? console.encoding().width(text, next) : 0;
        } while (next < end() && isAccent(next));
        return next;
    }

    public int previous(int position) {
        int previous = position;
        do {
            previous = previous > 0 ? console.encoding().startOf(text, previous - 1) : 0;
        } while (previous > 0 && isAccent(previous));
        return previous;
    }

    /** Returns the position that is a number of characters away, or the nearer end of the line. */
    int moved(int position, int count) {
        int moved = position;
        for (int left = Math.abs(count); left > 0 && moved != (count > 0 ? end() : 0); left--) {
            moved = count > 0 ? next(moved) : previous(moved);
        }
        return moved;
    }

    private boolean isAccent(int position) {
        return at(position) >= 0x80 && console.width(console.encoding().codePointAt(text, position)) == 0;
    }

    /** Inserts text at the point, which moves past it. */
    public void insert(String more) {
        if (more.isEmpty()) {
            return;
        }
        Edit last = lastEdit;
        boolean continues = more.length() == 1
                && last != null
                && last.kind() == Edit.Kind.INSERT
                && last.end() == point
                && last.text().length() < LONGEST_RUN;
        lastEdit = last != null && continues
                ? new Edit(Edit.Kind.INSERT, last.start(), last.text() + more, last.earlier())
                : new Edit(Edit.Kind.INSERT, point, more, last);
        splice(point, point, more);
        point += more.length();
    }

    /** Deletes the text between two positions, and leaves the point where it was. */
    public void delete(int from, int to) {
        int start = Math.clamp(Math.min(from, to), 0, end());
        int stop = Math.clamp(Math.max(from, to), 0, end());
        lastEdit = new Edit(Edit.Kind.DELETE, start, text.substring(start, stop), lastEdit);
        splice(start, stop, "");
        point = start;
    }

    /** Replaces a stretch as one change, and leaves the point after the new text. */
    public void replace(int start, int stop, String replacement) {
        beginGroup();
        if (stop > start) {
            delete(start, stop);
        }
        setPoint(start);
        insert(replacement);
        endGroup();
    }

    public void beginGroup() {
        lastEdit = new Edit(Edit.Kind.BEGIN_GROUP, 0, "", lastEdit);
        openGroups++;
    }

    public void endGroup() {
        lastEdit = new Edit(Edit.Kind.END_GROUP, 0, "", lastEdit);
        openGroups--;
    }

    void endAllGroups() {
        while (openGroups > 0) {
            endGroup();
        }
    }

    /** Takes back the last change, or returns false if there is none. */
    boolean undo() {
        int depth = 0;
        do {
            Edit edit = lastEdit;
            if (edit == null) {
                return false;
            }
            lastEdit = edit.earlier();
            int start = Math.min(edit.start(), end());
            switch (edit.kind()) {
                case INSERT -> {
                    splice(start, Math.min(edit.end(), end()), "");
                    point = start;
                }
                case DELETE -> {
                    splice(start, start, edit.text());
                    point = start + edit.text().length();
                }
                case END_GROUP -> depth++;
                case BEGIN_GROUP -> depth--;
            }
        } while (depth > 0);
        return true;
    }

    /** Takes back all changes. */
    void revert() {
        while (lastEdit != null) {
            undo();
        }
    }

    @Nullable
    Edit lastEdit() {
        return lastEdit;
    }

    /** Puts another text here, with its own changes. */
    void load(String other, @Nullable Edit edits) {
        splice(0, end(), other);
        lastEdit = edits;
        setPoint(point);
    }

    /** Empties the line, for good. */
    public void clear() {
        load("", null);
        openGroups = 0;
    }

    private void splice(int start, int stop, String replacement) {
        text = text.substring(0, start) + replacement + text.substring(stop);
        mark = Math.min(mark, end());
    }
}
