package org.trufflebash.nodes.conditional;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.syntax.arith.Operator;

/** {@code left -lt right} and its kin, whose operands are expressions. */
public final class NumericTestNode extends ConditionNode {
    private final String written;
    private final Operator operator;
    private final BranchProfile failure = BranchProfile.create();

    @Child
    private ExpressionNode left;

    @Child
    private ExpressionNode right;

    public NumericTestNode(
            boolean negated, String written, Operator operator, ExpressionNode left, ExpressionNode right) {
        super(negated);
        this.written = written;
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    @Override
    int test(Shell shell, boolean traced) {
        Object[] leftHoles = left.expand(shell);
        Object[] rightHoles = right.expand(shell);
        if (traced) {
            trace(shell, left.text(leftHoles), written, right.text(rightHoles));
        }
        try {
            return statusOf(operator.apply(left.evaluate(shell, leftHoles), right.evaluate(shell, rightHoles)) != 0);
        } catch (ShellError e) {
            failure.enter();
            return Arithmetic.recover(shell, e, "[[");
        }
    }
}
