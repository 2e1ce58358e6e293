package org.trufflebash.state.error;

import com.oracle.truffle.api.nodes.ControlFlowException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.CallFrame;

/** Leaves a function, a sourced file or a subshell inside one. The status is in {@link Shell#status}. */
@SuppressWarnings("serial")
public final class ReturnException extends ControlFlowException {
    private final int statusBefore;

    private final boolean trapped;

    private ReturnException(int statusBefore, boolean trapped) {
        this.trapped = trapped;
        this.statusBefore = statusBefore;
    }

    /** Sets the status to return with, and makes the exception. */
    public static ReturnException withStatus(Shell shell, int status) {
        return withStatus(shell, status, false);
    }

    /** The same, where {@code trapped} says that the RETURN trap has run already. */
    public static ReturnException withStatus(Shell shell, int status, boolean trapped) {
        ReturnException leaving = new ReturnException(shell.status(), trapped);
        shell.finish(status);
        return leaving;
    }

    public boolean wasTrapped() {
        return trapped;
    }

    /** Returns {@code $?} as it was before {@code return}, which is what the RETURN trap sees. */
    public int statusBefore() {
        return statusBefore;
    }

    /** Tells whether a function or a sourced file is running. */
    public static boolean isPossible(Shell shell) {
        CallFrame frame = shell.frame();
        return shell.functionDepth() > 0 || (frame != null && frame.isInside(CallFrame.Kind.SOURCE));
    }
}
