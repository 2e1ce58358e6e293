package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RepeatingNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ShellRootNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.LoopException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;

/** One round of a loop. Truffle counts the rounds, and compiles a loop that is hot while it is still running. */
abstract class IterationNode extends ShellNode implements RepeatingNode {
    final BranchProfile interrupted = BranchProfile.create();

    @Child
    private CommandNode body;

    IterationNode(CommandNode body) {
        this.body = body;
    }

    /** Prepares a round, and tells whether there is one. */
    abstract boolean advance(VirtualFrame frame, Shell shell, Progress progress);

    /** Reports that the loop's variable did not take a value. That ends the loop, or in POSIX mode the shell. */
    @TruffleBoundary
    static void refuse(Shell shell, ShellError error) {
        if (error.kind() == ShellError.Kind.ARITHMETIC || shell.isOn(Option.POSIX)) {
            throw shell.abandon(error);
        }
        shell.reportAndCheck(error);
    }

    @Override
    public final boolean executeRepeating(VirtualFrame frame) {
        return executeRound(
                frame,
                shell(frame),
                CompilerDirectives.castExact(frame.getObjectStatic(ShellRootNode.LOOP_SLOT), Progress.class));
    }

    /** Runs one round, and tells whether the loop goes on. */
    final boolean executeRound(VirtualFrame frame, Shell shell, Progress progress) {
        // So that each round sees whether a signal has asked for attention.
        VarHandle.acquireFence();
        try {
            if (!advance(frame, shell, progress)) {
                return false;
            }
            int result = body.execute(frame, shell);
            progress.status = result < Jump.RETURNING ? 0 : result;
            return !Jump.isJump(result) || result == Jump.CONTINUING;
        } catch (LoopException e) {
            interrupted.enter();
            progress.status = shell.status();
            return e.resumesLoop();
        }
    }

    /** How far one run of a loop has come. It lives in the frame, where code compiled in mid-loop finds it. */
    static final class Progress {
        /** The words of a {@code for} or {@code select}, or null where the loop counts. */
        final Object @Nullable [] values;

        long round;

        /** The status of the latest round, or {@link Jump#RETURNING}. */
        int status;

        Progress(Object @Nullable [] values) {
            this.values = values;
        }
    }
}
