package org.trufflebash.nodes.conditional;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** An expression in {@code [[ ]]}. */
public abstract class ConditionNode extends ShellNode {
    private final boolean negated;

    ConditionNode(boolean negated) {
        this.negated = negated;
    }

    /** Returns 0 for true, 1 for false, or 2 for a malformed regular expression. */
    public final int execute(Shell shell, boolean traced) {
        int status = test(shell, traced);
        return !negated ? status : status == 0 ? 1 : 0;
    }

    abstract int test(Shell shell, boolean traced);

    static int statusOf(boolean holds) {
        return holds ? 0 : 1;
    }

    /** Traces one test, given its operator and operands in the order they are written. */
    @TruffleBoundary
    final void trace(Shell shell, Object... words) {
        StringBuilder line = new StringBuilder(negated ? "[[ ! " : "[[ ");
        for (Object word : words) {
            line.append(Values.isEmpty(word) ? "''" : word).append(' ');
        }
        Tracer.line(shell, line.append("]]").toString());
    }
}
