package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Command;

/** {@code (( expression ))}. */
public final class ArithmeticCommandNode extends LeafNode {

    @Child
    private ArithmeticStatusNode test;

    public ArithmeticCommandNode(Command command, StatusUse position, ExpressionNode expression) {
        super(command, position);
        test = new ArithmeticStatusNode(expression);
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        return step(shell);
    }

    @Override
    int run(Shell shell, boolean traced) {
        return test.execute(shell, traced) == 0 ? 0 : 1;
    }
}
