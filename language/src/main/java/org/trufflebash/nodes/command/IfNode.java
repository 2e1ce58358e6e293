package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;

/** {@code if}, with any number of {@code elif}. */
public final class IfNode extends BranchingNode {
    /** The graph of a longer chain takes Graal seconds, so its rest is a {@link SeparateCodeNode}. */
    public static final int MOST_BRANCHES = 12;

    @CompilationFinal(dimensions = 1)
    private final CountingConditionProfile[] holds;

    /** The parts are each condition followed by its body, and last what runs otherwise. */
    public IfNode(CommandNode[] parts) {
        super(parts);
        holds = new CountingConditionProfile[parts.length / 2];
        for (int i = 0; i < holds.length; i++) {
            holds[i] = CountingConditionProfile.create();
        }
    }

    @Override
    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
    public int execute(VirtualFrame frame, Shell shell) {
        for (int i = 0; i < holds.length; i++) {
            if (holds[i].profile(executePart(frame, shell, 2 * i) == 0)) {
                return executePart(frame, shell, 2 * i + 1);
            }
        }
        return executePart(frame, shell, 2 * holds.length);
    }
}
