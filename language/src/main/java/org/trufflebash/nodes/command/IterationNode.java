package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.RepeatingNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ShellRootNode;
import org.trufflebash.state.LoopException;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;

/** One round of a loop. Truffle counts the rounds, and compiles a loop that is hot while it is still running. */
abstract class IterationNode extends ShellNode implements RepeatingNode {
    final BranchProfile interrupted = BranchProfile.create();

    @Child
    private CommandNode body;

    IterationNode(CommandNode body) {
        this.body = body;
    }

    /** Prepares a round, and tells whether there is one. */
    abstract boolean advance(VirtualFrame frame, Progress progress);

    /** Runs a loop from start to end, and returns its status. */
    static int run(VirtualFrame frame, LoopNode loop, Progress progress) {
        Shell shell = shell(frame);
        int depth = shell.loopDepth();
        Object outer = frame.getObjectStatic(ShellRootNode.LOOP_SLOT);
        frame.setObjectStatic(ShellRootNode.LOOP_SLOT, progress);
        shell.setLoopDepth(depth + 1);
        try {
            loop.execute(frame);
        } finally {
            shell.setLoopDepth(depth);
            frame.setObjectStatic(ShellRootNode.LOOP_SLOT, outer);
        }
        shell.setStatus(progress.status);
        return progress.status;
    }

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
        // So that each round sees whether a signal has asked for attention.
        VarHandle.acquireFence();
        Progress progress =
                CompilerDirectives.castExact(frame.getObjectStatic(ShellRootNode.LOOP_SLOT), Progress.class);
        try {
            if (!advance(frame, progress)) {
                return false;
            }
            progress.status = body.execute(frame);
            return true;
        } catch (LoopException e) {
            interrupted.enter();
            progress.status = shell(frame).status();
            return e.resumesLoop();
        }
    }

    /** How far one run of a loop has come. It lives in the frame, where code compiled in mid-loop finds it. */
    static final class Progress {
        /** The words of a {@code for} or {@code select}, or null where the loop counts. */
        final Object @Nullable [] values;

        long round;
        int status;

        Progress(Object @Nullable [] values) {
            this.values = values;
        }
    }
}
