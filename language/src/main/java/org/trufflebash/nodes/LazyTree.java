package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.FunctionBody;

/**
 * Syntax that becomes nodes when it first runs, and a call target when it has run often. Most code runs once or twice,
 * and a call target costs more than that. Until it has one, a tree is <em>bare</em>: it has no root and no frame, and
 * its nodes have no parents. Tools find code by its root, so where they may be watching no tree is ever bare.
 */
public abstract class LazyTree<N extends Node> {
    /** What a bare tree gets for a frame. */
    public static final VirtualFrame NO_FRAME = Truffle.getRuntime().createMaterializedFrame(new Object[0]);

    /** Most trees never run this often, and so never need their {@link Heat}. */
    private static final int FIRST_RUNS = 40;

    private final ShellLanguage<?> language;
    private @Nullable Heat heat;
    private int commands;

    private volatile @Nullable N top;

    /** A race only loses a count. */
    private int bareRunsLeft;

    @CompilationFinal
    private volatile @Nullable RootCallTarget target;

    protected LazyTree(CodeOrigin origin) {
        bareRunsLeft = origin.mayHaveTools() ? 0 : FIRST_RUNS;
        language = origin.language();
    }

    protected abstract N build();

    protected abstract RootNode makeRoot(N node);

    /** Tells whether the tree is past running bare. */
    public final boolean isWarm() {
        return bareRunsLeft <= 0;
    }

    /** Counts a run of the tree or a round of a loop in it, and tells whether that is to be bare. */
    public final boolean countBareRun() {
        int left = bareRunsLeft;
        if (left <= 0) {
            return false;
        }
        bareRunsLeft = left > 1 ? left - 1 : furtherBareRuns();
        return true;
    }

    /** Counts a command that has been built. */
    public final void countCommand() {
        commands++;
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

    private int furtherBareRuns() {
        int patienceMillis = language.patienceMillis();
        if (patienceMillis == 0) {
            return 0;
        }
        long now = System.nanoTime();
        Heat measured = heat;
        if (measured == null) {
            heat = new Heat(now, this instanceof FunctionBody);
            return Heat.WINDOW;
        }
        if (!measured.endWindow(now, TimeUnit.MILLISECONDS.toNanos(patienceMillis), commands)) {
            return Heat.WINDOW;
        }
        language.noteHotTree();
        return 0;
    }
}
