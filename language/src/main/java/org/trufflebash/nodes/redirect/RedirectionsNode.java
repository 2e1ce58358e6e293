package org.trufflebash.nodes.redirect;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Coprocess;
import org.trufflebash.nodes.NodeBuilder;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Redirection;

/** The redirections of a command. */
public final class RedirectionsNode extends ShellNode {
    @Children
    private final RedirectionNode[] redirections;

    private final boolean assigning;

    private RedirectionsNode(RedirectionNode[] redirections, boolean assigning) {
        this.assigning = assigning;
        this.redirections = redirections;
    }

    public static RedirectionsNode create(NodeBuilder builder, List<Redirection> redirections) {
        RedirectionNode[] nodes = new RedirectionNode[redirections.size()];
        boolean assigning = false;
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = new RedirectionNode(builder, redirections.get(i));
            assigning |= redirections.get(i).mayAssign();
        }
        return new RedirectionsNode(nodes, assigning);
    }

    /** Tells whether applying them may change a variable. */
    public boolean isAssigning() {
        return assigning;
    }

    /** Returns a mark for {@link #undo} or {@link #keep}, or null if one failed and has been reported and undone. */
    @ExplodeLoop
    public @Nullable Object apply(Shell shell) {
        Object mark = mark(shell);
        boolean applied = false;
        try {
            for (RedirectionNode redirection : redirections) {
                if (!redirection.apply(shell)) {
                    return null;
                }
            }
            applied = true;
            return mark;
        } finally {
            finish(shell, mark, applied);
        }
    }

    @TruffleBoundary
    private static Object mark(Shell shell) {
        return shell.process().descriptors().beginRedirections();
    }

    /** Says that the redirections about to be applied are those of a subshell. */
    @TruffleBoundary
    public static void assignToChild(Shell shell) {
        shell.process().descriptors().assignNextToChild();
    }

    @TruffleBoundary
    private static void finish(Shell shell, Object mark, boolean applied) {
        if (applied) {
            shell.process().descriptors().finishRedirections((Integer) mark);
        } else {
            undo(shell, mark);
        }
    }

    @TruffleBoundary
    public static void undo(Shell shell, Object mark) {
        shell.process().descriptors().restore((Integer) mark);
    }

    /** Makes the redirections permanent, as {@code exec} does. */
    @TruffleBoundary
    public static void keep(Shell shell, Object mark) {
        shell.process().descriptors().forget((Integer) mark);
        Coprocess.noticeClosed(shell);
    }
}
