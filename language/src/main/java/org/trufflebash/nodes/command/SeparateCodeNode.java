package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.CodeCallNode;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;

/** A part of a command that is a tree of its own, and so is compiled apart from the rest, and only if it is hot. */
public final class SeparateCodeNode extends CommandNode {
    @Child
    private CodeCallNode call;

    public SeparateCodeNode(Code code) {
        call = new CodeCallNode(code);
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        return call.execute(shell);
    }
}
