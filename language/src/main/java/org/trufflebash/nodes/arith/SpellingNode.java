package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.variable.NameNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.text.Text;

/** One operand of an expression, made of name characters and expansions, such as {@code _$i} or {@code $1}. */
final class SpellingNode extends ShellNode {
    private static final int MOST_NUMBERED = 1 << 20;

    private final Template spelling;

    /** The text in front of the only hole, if the operand ends with that. */
    private final @Nullable String prefix;

    private final boolean alone;
    private final boolean mustBeName;
    private final boolean mayBeNegative;
    private final BranchProfile numeral = BranchProfile.create();

    /** The symbols that the prefix makes with each number. Code that uses variables as an array has many. */
    private @Nullable Symbol[] numbered = {};

    @Child
    private NameNode name = NameNode.create();

    SpellingNode(Template spelling, boolean mustBeName, boolean mayBeNegative) {
        this.spelling = spelling;
        this.mustBeName = mustBeName;
        this.mayBeNegative = mayBeNegative;
        String text = spelling.text();
        int hole = text.indexOf(ArithmeticParser.HOLE);
        alone = text.length() == 1;
        prefix = hole == text.length() - 1 && Text.isNameStart(text.charAt(0)) ? text.substring(0, hole) : null;
    }

    /** Returns a {@link Symbol}, a {@code Long} or a {@link Numeral}, or null if only the whole text can tell. */
    @Nullable
    Object execute(Shell shell, Object[] holes) {
        Object first = holes[spelling.firstHole()];
        if (prefix != null && first instanceof Long number && number >= 0 && number < MOST_NUMBERED) {
            @Nullable Symbol[] known = numbered;
            Symbol symbol = number < known.length ? known[number.intValue()] : null;
            return symbol != null ? symbol : number(shell, number.intValue());
        }
        Object operand = alone ? first : Values.compact(spelling.fill(holes));
        if (operand instanceof Long number) {
            return mustBeName || (number < 0 && !(mayBeNegative && alone)) ? null : operand;
        }
        if (!mustBeName && operand instanceof String text && !text.isEmpty() && Text.isDigit(Values.byteAt(text, 0))) {
            numeral.enter();
            return Numeral.of(text);
        }
        return name.execute(shell, operand);
    }

    @TruffleBoundary
    private Symbol number(Shell shell, int number) {
        Symbol symbol = shell.symbols().variable(prefix + number);
        @Nullable Symbol[] known = numbered;
        if (number >= known.length) {
            known = Arrays.copyOf(known, number + 1 + number / 2);
            numbered = known;
        }
        known[number] = symbol;
        return symbol;
    }
}
