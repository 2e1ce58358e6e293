package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.function.Supplier;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ReturnException;

/** The body of a function in a hosted shell. It notes where failures come from, and spares the host's stack. */
final class HostedFunctionNode extends CommandNode {
    /** How many nested calls the host's thread makes at most. Even through {@code eval} they fit into 256 KB. */
    private static final int HOST_DEPTH = 32;

    private final Supplier<HostedShell> current;
    private final BranchProfile deep = BranchProfile.create();
    private final BranchProfile failed = BranchProfile.create();

    @Child
    private CommandNode body;

    HostedFunctionNode(Supplier<HostedShell> current, CommandNode body) {
        this.current = current;
        this.body = body;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        int status = 1;
        try {
            if (shell.functionDepth() % HOST_DEPTH == 0) {
                deep.enter();
                status = isOnHostStack() ? runOnLargeStack(shell, frame.getArguments()) : body.execute(frame, shell);
            } else {
                status = body.execute(frame, shell);
            }
            return status;
        } catch (ReturnException e) {
            status = shell.status();
            throw e;
        } finally {
            if (status != 0) {
                failed.enter();
                FailureTrace.noteReturn(shell);
            }
        }
    }

    @TruffleBoundary
    private boolean isOnHostStack() {
        // Truffle polls only when a call returns, which in a recursion can be never.
        Checkpoint.pass();
        return current.get().thread().isCurrent();
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private int runOnLargeStack(Shell shell, Object[] arguments) {
        VirtualFrame frame = Truffle.getRuntime()
                .createMaterializedFrame(arguments, getRootNode().getFrameDescriptor());
        return CrossThreadTask.runElsewhere(shell, () -> body.execute(frame, shell));
    }
}
