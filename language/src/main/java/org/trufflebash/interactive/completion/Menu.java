package org.trufflebash.interactive.completion;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.interactive.editor.Editor;

/** Steps through matches in the line. After the last comes what they have in common. */
final class Menu {
    private final Editor editor;
    private @Nullable Insertion insertion;
    private int size;

    /** The number of the match that is shown, or 0 for the common prefix. */
    private int shown;

    Menu(Editor editor) {
        this.editor = editor;
    }

    void open(@Nullable Matches matches) {
        insertion = matches == null ? null : new Insertion(editor, matches);
        size = matches == null ? 0 : matches.size();
        shown = 0;
        if (insertion != null && size > 1) {
            insertion.commonPrefix();
        }
    }

    /** A single match is simply taken, and the next step starts from there. */
    boolean isOpen() {
        return size > 1;
    }

    void step(int count) {
        shown = size == 1 ? 1 : Math.floorMod(shown + count, size + 1);
        if (shown > 0) {
            Objects.requireNonNull(insertion).one(shown - 1);
        } else {
            editor.display().ding();
            Objects.requireNonNull(insertion).commonPrefix();
        }
    }
}
