package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.syntax.arith.ArithmeticParser;

/** An expression as it stands in a script, with its expansions: the inside of {@code $(( ))} and its kin. */
public final class ExpressionNode extends ValueNode {
    private static final Object[] NO_HOLES = {};

    @Children
    private final ValueNode[] expansions;

    @Children
    private final HoleValueNode[] conversions;

    @Child
    private TemplateNode expression;

    /** The template has a {@link ArithmeticParser#HOLE} for each of the expansions. */
    public ExpressionNode(Symbols symbols, String template, ValueNode[] expansions) {
        this.expansions = expansions;
        conversions = new HoleValueNode[expansions.length];
        for (int i = 0; i < conversions.length; i++) {
            conversions[i] = HoleValueNodeGen.create();
        }
        expression = new TemplateNode(symbols, new Template(template, 0));
    }

    @Override
    public Object execute(Shell shell) {
        return executeLong(shell);
    }

    public long executeLong(Shell shell) {
        return evaluate(shell, expand(shell));
    }

    @Override
    public boolean isPlain() {
        return true;
    }

    /** Does the first half of the work, for callers that trace the text or treat errors in the halves differently. */
    public Object[] expand(Shell shell) {
        return expansions.length == 0 ? NO_HOLES : expandEach(shell);
    }

    @ExplodeLoop
    private Object[] expandEach(Shell shell) {
        Object[] holes = new Object[expansions.length];
        for (int i = 0; i < expansions.length; i++) {
            holes[i] = conversions[i].execute(shell, expansions[i].execute(shell));
        }
        return holes;
    }

    public long evaluate(Shell shell, Object[] holes) {
        return expression.execute(shell, holes);
    }

    public String text(Object[] holes) {
        return expression.template().fill(holes);
    }
}
