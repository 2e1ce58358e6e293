package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflebash.nodes.CommandNode;

/** {@code if}, with any number of {@code elif}. */
public final class IfNode extends CommandNode {
    @Children
    private final CommandNode[] conditions;

    @Children
    private final CommandNode[] bodies;

    @Child
    private CommandNode otherwise;

    @CompilationFinal(dimensions = 1)
    private final CountingConditionProfile[] holds;

    public IfNode(CommandNode[] conditions, CommandNode[] bodies, CommandNode otherwise) {
        this.conditions = conditions;
        this.bodies = bodies;
        this.otherwise = otherwise;
        holds = new CountingConditionProfile[conditions.length];
        for (int i = 0; i < holds.length; i++) {
            holds[i] = CountingConditionProfile.create();
        }
    }

    @Override
    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
    public int execute(VirtualFrame frame) {
        for (int i = 0; i < conditions.length; i++) {
            if (holds[i].profile(conditions[i].execute(frame) == 0)) {
                return bodies[i].execute(frame);
            }
        }
        return otherwise.execute(frame);
    }
}
