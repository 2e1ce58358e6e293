package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;

/**
 * Syntax that becomes nodes when it first runs, and a call target when it has run often. Most code runs once or twice,
 * and a call target costs more than that. Until it has one, a tree is <em>bare</em>: it has no root and no frame, and
 * its nodes have no parents. Tools find code by its root, so where they may be watching no tree is ever bare.
 */
public abstract class LazyTree<N extends Node> {
    /** What a bare tree gets for a frame. */
    public static final VirtualFrame NO_FRAME = Truffle.getRuntime().createMaterializedFrame(new Object[0]);

    /** How often a tree and the bodies of its loops run bare, in all. The later a JVM compiles, the more it can ask for. */
    private static final int BARE_RUNS = Integer.getInteger("tbash.bareRuns", 40);

    private volatile @Nullable N top;

    /** A race only loses a count. */
    private int bareRunsLeft;

    @CompilationFinal
    private volatile @Nullable RootCallTarget target;

    protected LazyTree(CodeOrigin origin) {
        bareRunsLeft = origin.mayHaveTools() ? 0 : BARE_RUNS;
    }

    protected abstract N build();

    protected abstract RootNode makeRoot(N node);

    /** Tells whether the tree is past running bare. */
    public final boolean isWarm() {
        return bareRunsLeft <= 0;
    }

    /** Counts a run of the tree or a round of a loop in it, and tells whether that is to be bare. */
    public final boolean countBareRun() {
        if (isWarm()) {
            return false;
        }
        bareRunsLeft--;
        return true;
    }

    /** Counts a run, and returns the nodes for it if they are still to run bare. */
    protected final @Nullable N takeBare() {
        if (!countBareRun()) {
            return null;
        }
        N built = top;
        return built != null ? built : buildOnce();
    }

    public final RootCallTarget target() {
        RootCallTarget made = target;
        if (made == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            made = makeTarget();
        }
        return made;
    }

    /** Gives the tree its root in the middle of a bare run, and returns a frame to go on with. */
    @TruffleBoundary
    public final VirtualFrame takeRoot(Shell shell) {
        return Truffle.getRuntime()
                .createVirtualFrame(new Object[] {shell}, target().getRootNode().getFrameDescriptor());
    }

    private synchronized N buildOnce() {
        N built = top;
        if (built == null) {
            built = build();
            top = built;
        }
        return built;
    }

    private synchronized RootCallTarget makeTarget() {
        RootCallTarget made = target;
        if (made == null) {
            made = makeRoot(buildOnce()).getCallTarget();
            target = made;
            bareRunsLeft = 0;
        }
        return made;
    }
}
