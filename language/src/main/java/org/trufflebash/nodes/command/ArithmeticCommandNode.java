package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.syntax.Command;

/** {@code (( expression ))}. */
public final class ArithmeticCommandNode extends LeafNode {
    private final BranchProfile failure = BranchProfile.create();

    @Child
    private ExpressionNode expression;

    public ArithmeticCommandNode(Command command, @Nullable FailureCheck check, ExpressionNode expression) {
        super(command, check);
        this.expression = expression;
    }

    @Override
    int run(VirtualFrame frame, boolean traced) {
        Shell shell = shell(frame);
        Object[] holes = expression.expand(frame);
        if (traced) {
            Tracer.line(shell, "(( ", expression.text(holes), " ))");
        }
        try {
            return expression.evaluate(shell, holes) != 0 ? 0 : 1;
        } catch (ShellError e) {
            failure.enter();
            return Arithmetic.recover(shell, e, "((");
        }
    }
}
