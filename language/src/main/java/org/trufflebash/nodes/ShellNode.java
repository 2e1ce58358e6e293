package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeInfo;
import org.trufflebash.state.Shell;

/** The base of all nodes. Their state is the {@link Shell} in the frame, so one tree serves every shell and thread. */
@NodeInfo(language = "bash")
@GenerateInline(value = false, inherit = true)
public abstract class ShellNode extends Node {
    /** Returns the running shell, which is the first argument of every call. */
    @NeverDefault
    public static Shell shell(VirtualFrame frame) {
        return CompilerDirectives.castExact(frame.getArguments()[0], Shell.class);
    }

    /** Makes a node that was built late a child of this one, unless the tree is still {@linkplain LazyTree bare}. */
    protected final <T extends Node> T attach(T child) {
        if (getParent() != null) {
            insert(child);
        }
        return child;
    }

    /** Shows tools a child that has been {@linkplain #attach attached} and stored. */
    protected final void announce(Node child) {
        if (getRootNode() != null) {
            notifyInserted(child);
        }
    }
}
