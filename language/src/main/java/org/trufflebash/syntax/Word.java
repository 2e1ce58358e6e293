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

    /** Returns the unquoted text before the first quote or expansion. */
    public String leadingText() {
        return !parts.isEmpty() && parts.getFirst() instanceof WordPart.Literal literal ? literal.text() : "";
    }

    /** Tells whether it has quotes, also as in <code>${v:-""}</code>, which make a field even of no text. */
    public boolean hasQuotes() {
        for (WordPart part : parts) {
            ParameterOperator operator = part instanceof WordPart.Parameter parameter ? parameter.operator() : null;
            if (part instanceof WordPart.Quoted
                    || part instanceof WordPart.DoubleQuoted
                    || (operator instanceof ParameterOperator.Default fallback
                            && fallback.word().hasQuotes())
                    || (operator instanceof ParameterOperator.Alternative other
                            && other.word().hasQuotes())) {
                return true;
            }
        }
        return false;
    }
}
