package org.trufflebash.state.error;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** A {@code break} or {@code continue} on its way to the loop it means. */
@SuppressWarnings("serial")
public final class LoopException extends ControlFlowException {
    private final boolean continues;
    private final int levels;

    public LoopException(boolean continues, int levels) {
        this.continues = continues;
        this.levels = levels;
    }

    /** Tells whether the loop that caught this goes on, and throws again if it means an outer loop. */
    public boolean resumesLoop() {
        if (levels > 1) {
            throw new LoopException(continues, levels - 1);
        }
        return continues;
    }

    public boolean continuesInnermost() {
        return continues && levels == 1;
    }
}
