package org.trufflebash.nodes.conditional;

import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflebash.state.Shell;

/** {@code &&} or {@code ||}. */
public final class JunctionNode extends ConditionNode {
    private final boolean and;
    private final CountingConditionProfile undecided = CountingConditionProfile.create();

    @Child
    private ConditionNode left;

    @Child
    private ConditionNode right;

    public JunctionNode(boolean negated, boolean and, ConditionNode left, ConditionNode right) {
        super(negated);
        this.and = and;
        this.left = left;
        this.right = right;
    }

    @Override
    int test(Shell shell, boolean traced) {
        int status = left.execute(shell, traced);
        return undecided.profile((status == 0) == and) ? right.execute(shell, traced) : status;
    }
}
