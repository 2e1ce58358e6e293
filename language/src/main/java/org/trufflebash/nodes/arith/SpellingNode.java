package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.variable.NameNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.NumberedNames;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.text.Text;

/** One operand of an expression, made of name characters and expansions, such as {@code _$i} or {@code $1}. */
final class SpellingNode extends ShellNode {
    private final Template spelling;

    /** What a number in the only hole can name, if the operand ends with that. */
    private final @Nullable NumberedNames numbered;

    private final boolean alone;
    private final boolean mustBeName;
    private final boolean mayBeNegative;
    private final BranchProfile numeral = BranchProfile.create();

    @Child
    private NameNode name = NameNode.create();

    SpellingNode(Symbols symbols, Template spelling, boolean mustBeName, boolean mayBeNegative) {
        this.spelling = spelling;
        this.mustBeName = mustBeName;
        this.mayBeNegative = mayBeNegative;
        String text = spelling.text();
        int hole = text.indexOf(ArithmeticParser.HOLE);
        alone = text.length() == 1;
        numbered = hole == text.length() - 1 && Text.isNameStart(text.charAt(0))
                ? symbols.numbered(text.substring(0, hole))
                : null;
    }

    /** Returns a {@link Symbol}, a {@code Long} or a {@link Numeral}, or null if only the whole text can tell. */
    @Nullable
    Object execute(Shell shell, Object[] holes) {
        Object first = holes[spelling.firstHole()];
        if (numbered != null && first instanceof Long number && NumberedNames.covers(number)) {
            return numbered.get(number.intValue());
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
}
