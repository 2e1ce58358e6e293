package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.test.ConditionNode;
import org.trufflebash.syntax.Command;

/** {@code [[ condition ]]}. */
public final class ConditionalCommandNode extends LeafNode {
    @Child
    private ConditionNode condition;

    public ConditionalCommandNode(Command command, @Nullable FailureCheck check, ConditionNode condition) {
        super(command, check);
        this.condition = condition;
    }

    @Override
    int run(VirtualFrame frame, boolean traced) {
        return condition.execute(frame, traced);
    }
}
