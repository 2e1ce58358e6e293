package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.syntax.arith.Expression;
import org.trufflebash.text.Text;

/**
 * An expression in which expansions spell the names of variables, as in {@code _$i = 1} and {@code $1 += 2}. It is
 * parsed once, with a {@link ArithmeticParser#NAME_HOLE} for each such operand.
 */
final class SpelledTemplateNode extends ArithmeticNode {
    private final Template template;
    private final BranchProfile textual = BranchProfile.create();

    @Children
    private final SpellingNode[] operands;

    @Child
    private @Nullable ArithmeticNode parsed;

    SpelledTemplateNode(Symbols symbols, Template template) {
        this.template = template;
        String text = template.text();
        StringBuilder outline = new StringBuilder();
        List<SpellingNode> found = new ArrayList<>();
        for (int start = 0, hole = template.firstHole(); start < text.length(); ) {
            int end = operandEnd(text, start);
            String piece = text.substring(start, Math.max(end, start + 1));
            int holes = piece.length()
                    - piece.replace(String.valueOf(ArithmeticParser.HOLE), "").length();
            if (holes > 0) {
                found.add(new SpellingNode(
                        symbols,
                        new Template(piece, hole),
                        isTarget(text, start, end),
                        !text.startsWith("-", start - 1)));
            }
            outline.append(holes > 0 ? ArithmeticParser.NAME_HOLE : piece);
            hole += holes;
            start += piece.length();
        }
        operands = found.toArray(new SpellingNode[0]);
        Expression expression = ArithmeticParser.parseTemplate(outline.toString());
        if (!found.isEmpty() && text.indexOf('[') < 0 && !(expression instanceof Expression.Malformed)) {
            parsed = new ArithmeticBuilder(symbols, new Template(outline.toString(), 0, template.level()))
                    .build(expression);
        }
    }

    private static int operandEnd(String text, int start) {
        int end = start;
        while (end < text.length()
                && (Text.isNamePart(text.charAt(end))
                        || text.charAt(end) == ArithmeticParser.HOLE
                        || text.charAt(end) == '#')) {
            end++;
        }
        return end;
    }

    /** Tells whether an operator beside the operand may be one that assigns to it. */
    private static boolean isTarget(String text, int start, int end) {
        String before = text.substring(0, start).stripTrailing();
        String after = text.substring(end).stripLeading();
        int sign = after.startsWith("<<") || after.startsWith(">>")
                ? 2
                : !after.isEmpty() && "+-*/%&|^".indexOf(after.charAt(0)) >= 0 ? 1 : 0;
        return before.endsWith("++")
                || before.endsWith("--")
                || after.startsWith("++")
                || after.startsWith("--")
                || (after.startsWith("=", sign) && !after.startsWith("==", sign));
    }

    @Override
    @ExplodeLoop
    long execute(Shell shell, Object[] holes) {
        if (parsed != null) {
            Object[] spelled = new Object[operands.length];
            boolean complete = true;
            for (int i = 0; i < operands.length; i++) {
                Object operand = operands[i].execute(shell, holes);
                complete &= operand != null;
                spelled[i] = operand;
            }
            if (complete) {
                return parsed.execute(shell, spelled);
            }
        }
        textual.enter();
        return Arithmetic.evaluateWithin(shell, template.fill(holes), template.level() - 1);
    }
}
