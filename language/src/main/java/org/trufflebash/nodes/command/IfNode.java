package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflebash.nodes.CommandNode;

/** {@code if}. An {@code elif} is another one in the place of {@code else}. */
public final class IfNode extends CommandNode {
    private final CountingConditionProfile holds = CountingConditionProfile.create();

    @Child
    private CommandNode condition;

    @Child
    private CommandNode body;

    @Child
    private CommandNode otherwise;

    public IfNode(CommandNode condition, CommandNode body, CommandNode otherwise) {
        this.condition = condition;
        this.body = body;
        this.otherwise = otherwise;
    }

    @Override
    public int execute(VirtualFrame frame) {
        return holds.profile(condition.execute(frame) == 0) ? body.execute(frame) : otherwise.execute(frame);
    }
}
