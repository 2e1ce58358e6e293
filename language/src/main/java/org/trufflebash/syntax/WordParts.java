package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;

/** Collects parts, joining neighbouring text of the same kind. */
final class WordParts {
    private static final int PART_BYTES = 200;

    private final List<WordPart> list = new ArrayList<>(2);

    /** The text since the last part, in a builder only if it came in pieces. */
    private @Nullable CharSequence pending;

    private boolean quoted;

    void addText(String text, boolean isQuoted) {
        if (quoted != isQuoted) {
            flush();
        }
        if (pending == null) {
            pending = text;
        } else {
            pending = (pending instanceof StringBuilder builder ? builder : new StringBuilder(pending)).append(text);
        }
        quoted = isQuoted;
    }

    void add(WordPart part) {
        Checkpoint.pass(list.size(), PART_BYTES);
        flush();
        list.add(part);
    }

    boolean endsInLiteral() {
        return pending != null && !quoted;
    }

    List<WordPart> toList() {
        flush();
        return Lists.frozen(list);
    }

    private void flush() {
        if (pending != null) {
            String text = pending.toString();
            list.add(quoted ? new WordPart.Quoted(text) : new WordPart.Literal(text));
            pending = null;
        }
    }
}
