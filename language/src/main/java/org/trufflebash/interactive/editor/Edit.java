package org.trufflebash.interactive.editor;

import org.jspecify.annotations.Nullable;

/** A step that can be undone, and through {@code earlier} all the steps before it. */
record Edit(Kind kind, int start, String text, @Nullable Edit earlier) {
    enum Kind {
        INSERT,
        DELETE,
        BEGIN_GROUP,
        END_GROUP
    }

    int end() {
        return start + text.length();
    }
}
