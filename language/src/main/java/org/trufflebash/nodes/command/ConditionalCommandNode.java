package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.conditional.ConditionNode;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Command;

/** {@code [[ condition ]]}. */
public final class ConditionalCommandNode extends LeafNode {
    @Child
    private ConditionNode condition;

    public ConditionalCommandNode(Command command, StatusUse position, ConditionNode condition) {
        super(command, position);
        this.condition = condition;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        return step(shell);
    }

    @Override
    int run(Shell shell, boolean traced) {
        return condition.execute(shell, traced);
    }
}
