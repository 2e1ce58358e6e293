package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.syntax.Command;

/** {@code (( expression ))}. */
public final class ArithmeticCommandNode extends LeafNode {

    @Child
    private VerdictNode verdict;

    public ArithmeticCommandNode(Command command, Position position, ExpressionNode expression) {
        super(command, position);
        verdict = new VerdictNode(expression);
    }

    @Override
    int run(VirtualFrame frame, boolean traced) {
        return verdict.execute(frame, traced) == 0 ? 0 : 1;
    }
}
