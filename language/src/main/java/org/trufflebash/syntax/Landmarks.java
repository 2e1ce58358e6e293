package org.trufflebash.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is already known about places in the text of a word, so that nothing in it is parsed twice. */
final class Landmarks {
    /** Something that starts at a known offset. */
    sealed interface Landmark {}

    /**
     * The commands of a substitution, marked at its opening parenthesis or brace.
     *
     * @param length the distance from the mark to just after the closing character
     * @param line the line that the body was parsed at, {@link #ANY_LINE}, or {@link #NO_LINE}
     */
    record Substitution(Command body, int length, int line) implements Landmark {
        /** The body is to be used as it is. */
        static final int ANY_LINE = -1;

        /** The lines of the body are not those of its text in the word. */
        static final int NO_LINE = -2;
    }

    /** A substitution that is known not to parse, and the parser's error if there is one. */
    record Invalid(List<Diagnostic> problems) implements Landmark {}

    /** An array literal, marked at its opening parenthesis. */
    record Array(List<Token> elements, int length) implements Landmark {}

    /** A subscript, marked at its opening bracket. */
    record Index(Subscript subscript) implements Landmark {}

    /** The opening quote of {@code $".."}, whose dollar sign is not kept in the text. */
    record Translation() implements Landmark {}

    private @Nullable Map<Integer, Landmark> marks;
    private boolean hasFailure;

    @Nullable
    Landmark at(int offset) {
        return marks == null ? null : marks.get(offset);
    }

    /** Tells whether the parser has rejected a substitution in the text. */
    boolean hasFailure() {
        return hasFailure;
    }

    void put(int offset, Landmark landmark) {
        hasFailure |= landmark instanceof Invalid invalid && !invalid.problems().isEmpty();
        if (marks == null) {
            marks = new HashMap<>();
        }
        marks.put(offset, landmark);
    }

    /** Adds the landmarks of a text that has been inserted at {@code offset}. */
    void include(Landmarks inserted, int offset) {
        if (inserted.marks != null) {
            for (Map.Entry<Integer, Landmark> mark : inserted.marks.entrySet()) {
                put(mark.getKey() + offset, mark.getValue());
            }
        }
    }
}
