package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;

/** {@code first && a || b}. */
public final class AndOrNode extends BranchingNode {

    /** For each command after the first, whether it follows {@code &&}. */
    @CompilationFinal(dimensions = 1)
    private final boolean[] needsSuccess;

    @CompilationFinal(dimensions = 1)
    private final CountingConditionProfile[] taken;

    public AndOrNode(CommandNode[] commands, boolean[] needsSuccess) {
        super(commands);
        this.needsSuccess = needsSuccess;
        taken = new CountingConditionProfile[needsSuccess.length];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = CountingConditionProfile.create();
        }
    }

    @Override
    @ExplodeLoop
    public int execute(VirtualFrame frame, Shell shell) {
        int status = executePart(frame, shell, 0);
        for (int i = 0; i < needsSuccess.length; i++) {
            if (taken[i].profile((status == 0) == needsSuccess[i])) {
                status = executePart(frame, shell, i + 1);
            }
        }
        return status;
    }
}
