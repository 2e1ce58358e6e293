package org.trufflebash.nodes.command;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;

/** An expression in {@code (( ))} or {@code for (( ))}, which is traced and whose errors do not end the command line. */
final class ArithmeticStatusNode extends ShellNode {
    /** The result after an error. The others are statuses: 0 if the expression holds, and else 1. */
    static final int FAILED = 2;

    private final BranchProfile failure = BranchProfile.create();

    @Child
    private ExpressionNode expression;

    ArithmeticStatusNode(ExpressionNode expression) {
        this.expression = expression;
    }

    int execute(Shell shell, boolean traced) {
        Object[] holes = expression.expand(shell);
        if (traced) {
            Tracer.line(shell, "(( ", expression.text(holes), " ))");
        }
        try {
            return expression.evaluate(shell, holes) != 0 ? 0 : 1;
        } catch (ShellError e) {
            failure.enter();
            Arithmetic.recover(shell, e, "((");
            return FAILED;
        }
    }
}
