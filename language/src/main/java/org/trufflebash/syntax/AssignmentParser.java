package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Text;

/** Reads a word as an assignment. */
final class AssignmentParser {
    private AssignmentParser() {}

    /** Returns null if the word does not have the form of one. */
    static @Nullable Assignment parse(WordParser word) {
        WordText source = word.source();
        String text = source.text();
        int valueStart = source.valueStart();
        if (valueStart < 0) {
            return null;
        }
        int nameEnd = Text.nameEnd(text, 0);
        // In a=(b)c the parentheses are plain text.
        Assignment.Value value = source.landmarks().at(valueStart) instanceof Landmarks.Array array
                        && valueStart + array.length() == text.length()
                ? arrayLiteral(array.elements(), source.cut(valueStart, text.length()), source)
                : new Assignment.Scalar(word.word(valueStart, text.length(), WordMode.VALUE));
        Subscript subscript = subscript(word, nameEnd, valueStart);
        return new Assignment(
                source.cut(0, nameEnd), subscript, appends(text, valueStart), value, source.cut(0, text.length()));
    }

    static Assignment.ArrayLiteral arrayLiteral(List<Token> tokens, String raw, WordText outer) {
        List<Assignment.Element> elements = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            WordText text =
                    new WordText(token.text(), token.landmarks(), outer.span(), outer.options(), outer.nesting());
            elements.add(element(new WordParser(text)));
        }
        return new Assignment.ArrayLiteral(List.copyOf(elements), raw);
    }

    private static Assignment.Element element(WordParser word) {
        String text = word.source().text();
        Word whole = word.word(0, text.length(), WordMode.WORD);
        int valueStart = text.startsWith("[") ? word.source().valueStartAfter(0) : -1;
        if (valueStart < 0) {
            return new Assignment.Element(null, false, whole, whole);
        }
        Word value = word.word(valueStart, text.length(), WordMode.VALUE);
        return new Assignment.Element(subscript(word, 0, valueStart), appends(text, valueStart), value, whole);
    }

    private static @Nullable Subscript subscript(WordParser word, int open, int valueStart) {
        String text = word.source().text();
        return text.charAt(open) == '[' ? word.subscript(open, text.lastIndexOf(']', valueStart - 1)) : null;
    }

    private static boolean appends(String text, int valueStart) {
        return text.charAt(valueStart - 2) == '+';
    }
}
