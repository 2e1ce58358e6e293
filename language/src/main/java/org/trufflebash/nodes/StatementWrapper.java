package org.trufflebash.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.nodes.Node;
import org.trufflebash.state.Shell;

/**
 * A statement that a tool or a limit watches. Truffle deadlocks if a limit is hit on a thread that is only in an inner
 * context, so such a thread can leave it to another to report its statements.
 */
public final class StatementWrapper extends CommandNode implements InstrumentableNode.WrapperNode {
    private static final ThreadLocal<Creditor> CREDITOR = new ThreadLocal<>();
    private static final Assumption NONE_DEFERRED = Assumption.create("no statement deferred");

    @Child
    private CommandNode command;

    @Child
    private ProbeNode probe;

    StatementWrapper(CommandNode command, ProbeNode probe) {
        this.command = command;
        this.probe = probe;
    }

    /** Takes the reports of statements, to run them on a thread where that is safe. */
    public interface Creditor {
        void owe(Shell shell, Runnable report);
    }

    /** Runs a task whose statements go to the creditor, unless a debugger has to stop at them. */
    public static void defer(ShellLanguage<?> language, Creditor creditor, Runnable task) {
        if (!language.isDebugged()) {
            NONE_DEFERRED.invalidate();
            CREDITOR.set(creditor);
        }
        try {
            task.run();
        } finally {
            CREDITOR.remove();
        }
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        if (!NONE_DEFERRED.isValid() && isDeferred(shell)) {
            return command.execute(frame, shell);
        }
        while (true) {
            boolean returned = false;
            try {
                probe.onEnter(frame);
                int status = command.execute(frame, shell);
                returned = true;
                probe.onReturnValue(frame, status);
                return status;
            } catch (Throwable thrown) {
                Object result = probe.onReturnExceptionalOrUnwind(frame, thrown, returned);
                if (result == null) {
                    throw thrown;
                } else if (result != ProbeNode.UNWIND_ACTION_REENTER) {
                    return (int) result;
                }
            }
        }
    }

    @TruffleBoundary
    private boolean isDeferred(Shell shell) {
        Creditor creditor = CREDITOR.get();
        if (creditor != null) {
            creditor.owe(shell, () -> {
                VirtualFrame frame = Truffle.getRuntime()
                        .createMaterializedFrame(
                                new Object[] {shell}, getRootNode().getFrameDescriptor());
                probe.onEnter(frame);
                probe.onReturnValue(frame, 0);
            });
        }
        return creditor != null;
    }

    @Override
    public Node getDelegateNode() {
        return command;
    }

    @Override
    public ProbeNode getProbeNode() {
        return probe;
    }
}
