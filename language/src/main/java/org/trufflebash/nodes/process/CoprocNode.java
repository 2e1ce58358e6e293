package org.trufflebash.nodes.process;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.exec.Coprocess;
import org.trufflebash.exec.SubshellBody;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** {@code coproc name body}. */
final class CoprocNode extends CommandNode {
    private final SubshellBody body;

    @Child
    private ValueNode name;

    CoprocNode(ValueNode name, SubshellBody body) {
        this.name = name;
        this.body = body;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        int status = Coprocess.start(shell, name.executeText(shell), body);
        shell.setStatus(status);
        return status;
    }
}
