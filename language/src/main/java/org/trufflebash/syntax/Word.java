package org.trufflebash.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word, split into the parts that expand separately.
 *
 * @param raw the text as bash keeps it: quotes intact, line continuations removed, {@code $'..'} turned into {@code
 *     '..'} and command substitutions reformatted
 * @param span for an operand inside another word, the span of that outer word
 */
public record Word(List<WordPart> parts, String raw, Span span) {
    /** Returns the text of a word that has neither quotes nor expansions. It may still hold braces or a pattern. */
    public @Nullable String literal() {
        return parts.size() == 1 && parts.getFirst() instanceof WordPart.Literal literal ? literal.text() : null;
    }
}
