package org.trufflebash.state.error;

import com.oracle.truffle.api.nodes.ControlFlowException;

/**
 * Abandons the current command line after an error that has been reported. A script goes on with its next line, and a
 * subshell ends. The status is in {@link Shell#status}.
 */
@SuppressWarnings("serial")
public final class AbortException extends ControlFlowException {
    private final boolean reachesTop;

    /** With {@code reachesTop}, {@code eval} and {@code source} are abandoned too, as after Ctrl-C. */
    public AbortException(boolean reachesTop) {
        this.reachesTop = reachesTop;
    }

    public boolean reachesTop() {
        return reachesTop;
    }
}
