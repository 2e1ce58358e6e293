package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.state.Attribute;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.state.Symbol;
import org.trufflebash.state.Values;
import org.trufflebash.state.Variable;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.text.Text;

/** The text of an expression, with a {@link ArithmeticParser#HOLE} for each expansion. */
record Template(String text, int firstHole) {
    private static final String SPECIAL_IN_KEY = "[]$`~\\'\"";

    /** Returns the text with the values pasted in. */
    @TruffleBoundary
    String fill(Object[] holes) {
        return fill(null, holes, text.length());
    }

    /** Returns the text to evaluate. A value that is part of a key is quoted, so that it is not expanded again. */
    @TruffleBoundary
    String fillForEvaluation(Shell shell, Object[] holes) {
        return fill(shell, holes, text.length());
    }

    @TruffleBoundary
    ShellError error(String problem, int offset, Object[] holes) {
        return Arithmetic.error(fill(holes), problem, fill(null, holes, offset).length());
    }

    boolean hasOddSubscript() {
        return text.indexOf('[') >= 0 && (text.contains("[]") || text.contains("[@]") || text.contains("[*]"));
    }

    /** Returns what each hole must hold for the parsed template to mean the same as the filled text. */
    Demand[] demands() {
        List<Demand> demands = new ArrayList<>();
        int brackets = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            brackets += c == '[' ? 1 : c == ']' ? -1 : 0;
            if (c == ArithmeticParser.HOLE) {
                demands.add(brackets > 0 ? Demand.ANYTHING : followsNameAndMinus(i) ? Demand.UNSIGNED : Demand.NUMBER);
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

    private String fill(@Nullable Shell quotingShell, Object[] holes, int end) {
        StringBuilder filled = new StringBuilder();
        boolean inKey = false;
        for (int i = 0, hole = firstHole; i < end; i++) {
            char c = text.charAt(i);
            if (c != ArithmeticParser.HOLE && c != ArithmeticParser.NAME_HOLE) {
                inKey = c == '[' ? quotingShell != null && endsInTableName(quotingShell, filled) : inKey && c != ']';
                filled.append(c);
                continue;
            }
            String value = Values.text(holes[hole++]);
            for (int j = 0; j < value.length(); j++) {
                filled.append(inKey && SPECIAL_IN_KEY.indexOf(value.charAt(j)) >= 0 ? "\\" : "");
                filled.append(value.charAt(j));
            }
        }
        return filled.toString();
    }

    private static boolean endsInTableName(Shell shell, StringBuilder filled) {
        int start = filled.length();
        while (start > 0 && Text.isNamePart(filled.charAt(start - 1))) {
            start--;
        }
        Symbol symbol = shell.symbols().findVariable(filled.substring(start));
        Variable variable = symbol == null ? null : shell.variables().lookUpQuietly(symbol);
        return variable != null && variable.has(Attribute.ASSOCIATIVE) && !shell.isOn(Option.ASSOC_EXPAND_ONCE);
    }

    /** What a hole must hold. */
    enum Demand {
        /** Any text at all: the hole is in a subscript, which decides for itself. */
        ANYTHING,
        NUMBER,
        UNSIGNED;

        boolean isMetBy(Object value) {
            return this == ANYTHING
                    ? !Values.isEmpty(value)
                    : (value instanceof Long number && (this == NUMBER || number >= 0));
        }
    }
}
