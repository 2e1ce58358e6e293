package org.trufflebash.state;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Ends the shell or subshell. Whoever started that shell catches this and runs its EXIT trap. */
@SuppressWarnings("serial")
public final class ExitException extends ControlFlowException {
    private final int status;

    public ExitException(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }
}
