package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;

/** Collects parts, joining neighbouring text of the same kind. */
final class WordParts {
    private final List<WordPart> list = new ArrayList<>(2);
    private final StringBuilder pending = new StringBuilder();
    private boolean hasText;
    private boolean quoted;

    void addText(String text, boolean isQuoted) {
        if (quoted != isQuoted) {
            flush();
        }
        pending.append(text);
        hasText = true;
        quoted = isQuoted;
    }

    void add(WordPart part) {
        flush();
        list.add(part);
    }

    boolean endsInLiteral() {
        return hasText && !quoted;
    }

    List<WordPart> toList() {
        flush();
        return List.copyOf(list);
    }

    private void flush() {
        if (hasText) {
            String text = pending.toString();
            list.add(quoted ? new WordPart.Quoted(text) : new WordPart.Literal(text));
            pending.setLength(0);
            hasText = false;
        }
    }
}
