package org.trufflebash.state.error;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Ends the shell or subshell. Whoever started that shell catches this and runs its EXIT trap. */
@SuppressWarnings("serial")
public final class ExitException extends ControlFlowException {
    private final int status;

    private final boolean deferred;

    public ExitException(int status) {
        this(status, false);
    }

    private ExitException(int status, boolean deferred) {
        this.status = status;
        this.deferred = deferred;
    }

    /** Returns the exception whose EXIT trap runs in the outermost {@code eval} or {@code source}, if there is one. */
    public static ExitException deferred(int status) {
        return new ExitException(status, true);
    }

    public boolean isDeferred() {
        return deferred;
    }

    public int status() {
        return status;
    }
}
