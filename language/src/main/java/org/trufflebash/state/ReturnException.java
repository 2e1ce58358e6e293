package org.trufflebash.state;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Leaves a function, a sourced file or a subshell inside one. The status is in {@link Shell#status}. */
@SuppressWarnings("serial")
public final class ReturnException extends ControlFlowException {
    private final int statusBefore;

    private ReturnException(int statusBefore) {
        this.statusBefore = statusBefore;
    }

    /** Sets the status to return with, and makes the exception. */
    public static ReturnException withStatus(Shell shell, int status) {
        ReturnException leaving = new ReturnException(shell.status());
        shell.finish(status);
        return leaving;
    }

    /** Returns {@code $?} as it was before {@code return}, which is what the RETURN trap sees. */
    public int statusBefore() {
        return statusBefore;
    }
}
