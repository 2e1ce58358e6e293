package org.trufflebash.nodes.process;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.exec.Subshell;
import org.trufflebash.exec.SubshellBody;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;

/** {@code ( body )}. */
final class SubshellNode extends CommandNode {
    private final SubshellBody body;

    SubshellNode(SubshellBody body) {
        this.body = body;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        int status = Subshell.run(shell, body);
        shell.finish(status);
        return status;
    }
}
