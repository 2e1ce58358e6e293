package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Subscripts;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.text.Text;

/**
 * The text of an expression, with a {@link ArithmeticParser#HOLE} for each expansion.
 *
 * @param level 1 for a whole expression, and one more for each subscript that it is in
 */
record Template(String text, int firstHole, int level) {
    Template(String text, int firstHole) {
        this(text, firstHole, 1);
    }

    private static final Demand[] NO_DEMANDS = {};

    /** Returns the text with the values pasted in. */
    @TruffleBoundary
    String fill(Object[] holes) {
        return fill(holes, text.length());
    }

    @TruffleBoundary
    ShellError error(String problem, int offset, Object[] holes) {
        return Arithmetic.error(fill(holes), problem, fill(holes, offset).length());
    }

    boolean hasOddSubscript() {
        return text.indexOf('[') >= 0 && (text.contains("[]") || text.contains("[@]") || text.contains("[*]"));
    }

    /** Returns what each hole must hold for the parsed template to mean the same as the filled text. */
    Demand[] demands() {
        if (text.indexOf(ArithmeticParser.HOLE) < 0) {
            return NO_DEMANDS;
        }
        List<Demand> demands = new ArrayList<>();
        int brackets = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            brackets += c == '[' ? 1 : c == ']' ? -1 : 0;
            if (c == ArithmeticParser.HOLE) {
                demands.add(brackets > 0 ? Demand.PLAIN : followsNameAndMinus(i) ? Demand.UNSIGNED : Demand.NUMBER);
            }
        }
        return demands.toArray(new Demand[0]);
    }

    /** With a negative x, {@code i-$x} would read as {@code i--}. */
    private boolean followsNameAndMinus(int hole) {
        if (hole == 0 || text.charAt(hole - 1) != '-') {
            return false;
        }
        String before = text.substring(0, hole - 1).stripTrailing();
        return before.endsWith("]") || (!before.isEmpty() && Text.isNamePart(before.charAt(before.length() - 1)));
    }

    private String fill(Object[] holes, int end) {
        StringBuilder filled = new StringBuilder();
        int from = 0;
        for (int i = 0, hole = firstHole; i < end; i++) {
            char c = text.charAt(i);
            if (c == ArithmeticParser.HOLE || c == ArithmeticParser.NAME_HOLE) {
                filled.append(text, from, i).append(Values.text(holes[hole++]));
                from = i + 1;
            }
        }
        return filled.append(text, from, end).toString();
    }

    /** What a hole must hold. */
    enum Demand {
        /** Any text that stands for itself in a subscript. */
        PLAIN,
        NUMBER,
        UNSIGNED;

        boolean isMetBy(Object value) {
            if (value instanceof Long number) {
                return this != UNSIGNED || number >= 0;
            }
            return this == PLAIN && isPlain(Values.text(value));
        }

        private static boolean isPlain(String text) {
            return !text.isEmpty()
                    && !Subscripts.isSpecial(text)
                    && (text.length() > 1 || (Values.byteAt(text, 0) != '@' && Values.byteAt(text, 0) != '*'));
        }
    }
}
