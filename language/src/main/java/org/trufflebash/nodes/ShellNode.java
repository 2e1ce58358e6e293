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
}
