package org.trufflebash.interactive.completion;

import org.trufflebash.interactive.editor.Editor;
import org.trufflebash.interactive.editor.Line;
import org.trufflebash.interactive.keymap.Keymaps;

/** Puts matches into the line, in place of the word that they complete. */
final class Insertion {
    private final Line line;
    private final Keymaps settings;
    private final Matches matches;
    private final int start;

    Insertion(Editor editor, Matches matches) {
        this.line = editor.line();
        this.settings = editor.settings();
        this.matches = matches;
        this.start = line.point() - matches.word().length();
    }

    /** Inserts a match and what ends it: a slash after a directory, or else the closing quote and a blank. */
    void one(int index) {
        String typed = matches.typed(index);
        boolean closed = matches.quote() != 0 && matches.needsQuotes(index);
        boolean changed = !typed.equals(matches.word());
        replace(closed ? typed + matches.quote() : typed, closed);
        if (matches.isDirectory(index)) {
            boolean marked = settings.isOn("mark-directories")
                    && (!matches.isSymbolicLink(index) || settings.isOn("mark-symlinked-directories") || !changed);
            if (marked && !typed.endsWith("/") && line.at(line.point()) != '/') {
                line.insert("/");
            }
        } else if (line.isAtEnd()) {
            line.insert((matches.quote() == 0 || closed ? "" : String.valueOf(matches.quote()))
                    + (matches.endsWithBlank() ? " " : ""));
        }
    }

    void commonPrefix() {
        replace(matches.commonPrefix(), false);
    }

    void all() {
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < matches.size(); i++) {
            all.append(matches.typedOutsideQuotes(i)).append(' ');
        }
        line.replace(matches.quote() == 0 ? start : start - 1, line.point(), all.toString());
    }

    void inBraces() {
        if (matches.size() == 1) {
            one(0);
        } else {
            replace(matches.inBraces(), false);
            line.insert(!line.isAtEnd() ? "" : matches.quote() == 0 ? " " : matches.quote() + " ");
        }
    }

    /** A closing quote takes the place of one that follows. */
    private void replace(String text, boolean closed) {
        int stop = line.point() + (closed && line.at(line.point()) == matches.quote() ? 1 : 0);
        if (settings.isOn("skip-completed-text")) {
            int same = 0;
            while (same < text.length() && line.at(start + same) == text.charAt(same)) {
                same++;
            }
            stop = Math.max(stop, start + same);
        }
        if (!text.isEmpty()) {
            line.replace(start, stop, text);
        }
    }
}
