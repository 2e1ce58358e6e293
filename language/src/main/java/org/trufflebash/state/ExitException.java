package org.trufflebash.state;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Ends the shell or subshell. Whoever started that shell catches this and runs its EXIT trap. */
@SuppressWarnings("serial")
public final class ExitException extends ControlFlowException {
    private final int status;

    private final boolean fatal;

    public ExitException(int status) {
        this(status, false);
    }

    ExitException(int status, boolean fatal) {
        this.status = status;
        this.fatal = fatal;
    }

    /** Tells whether an error is the cause, whose EXIT trap runs at the innermost {@code eval} or {@code source}. */
    public boolean isFatal() {
        return fatal;
    }

    public int status() {
        return status;
    }
}
