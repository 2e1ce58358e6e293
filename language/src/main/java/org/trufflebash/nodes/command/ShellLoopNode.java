package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import org.trufflebash.nodes.LazyTree;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ShellRootNode;
import org.trufflebash.state.Shell;

/** Runs the rounds of any loop. One that goes on for long gives its tree a root, so that Truffle can compile it. */
final class ShellLoopNode extends ShellNode {
    private final LazyTree<?> tree;
    private final IterationNode round;

    @Child
    private LoopNode loop;

    ShellLoopNode(LazyTree<?> tree, IterationNode round) {
        this.tree = tree;
        this.round = round;
        loop = Truffle.getRuntime().createLoopNode(round);
    }

    /** Runs the loop from start to end, and returns its status. */
    int execute(VirtualFrame frame, Shell shell, IterationNode.Progress progress) {
        int depth = shell.loopDepth();
        shell.setLoopDepth(depth + 1);
        try {
            if (frame == LazyTree.NO_FRAME) {
                runBare(shell, progress);
            } else {
                run(frame, progress);
            }
        } finally {
            shell.setLoopDepth(depth);
        }
        if (!Jump.isJump(progress.status)) {
            shell.setStatus(progress.status);
        }
        return progress.status;
    }

    @TruffleBoundary
    private void runBare(Shell shell, IterationNode.Progress progress) {
        while (tree.countBareRun()) {
            if (!round.executeRound(LazyTree.NO_FRAME, shell, progress)) {
                return;
            }
        }
        run(tree.takeRoot(shell), progress);
    }

    private void run(VirtualFrame frame, IterationNode.Progress progress) {
        Object outer = frame.getObjectStatic(ShellRootNode.LOOP_SLOT);
        frame.setObjectStatic(ShellRootNode.LOOP_SLOT, progress);
        try {
            loop.execute(frame);
        } finally {
            frame.setObjectStatic(ShellRootNode.LOOP_SLOT, outer);
        }
    }
}
