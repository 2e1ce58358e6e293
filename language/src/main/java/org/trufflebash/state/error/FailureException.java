package org.trufflebash.state.error;

import com.oracle.truffle.api.nodes.ControlFlowException;

/**
 * Takes the failure of a simple command under {@code set -e} out of the innermost call that has redirections. The shell
 * ends there, so that the EXIT trap of {@code step >/dev/null} is heard.
 */
@SuppressWarnings("serial")
public final class FailureException extends ControlFlowException {
    private final int status;

    public FailureException(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }
}
