package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.syntax.Command;

/** {@code (( expression ))}. */
public final class ArithmeticCommandNode extends LeafNode {

    @Child
    private VerdictNode verdict;

    public ArithmeticCommandNode(Command command, @Nullable FailureCheck check, ExpressionNode expression) {
        super(command, check);
        verdict = new VerdictNode(expression);
    }

    @Override
    int run(VirtualFrame frame, boolean traced) {
        return verdict.execute(frame, traced) == 0 ? 0 : 1;
    }
}
