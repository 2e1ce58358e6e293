package org.trufflebash.nodes.process;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.exec.ProcessSubstitutions;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;

/** A command during which the pipes of its process substitutions stay open. */
final class SubstitutionScopeNode extends CommandNode {
    @Child
    private CommandNode command;

    SubstitutionScopeNode(CommandNode command) {
        this.command = command;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        int mark = ProcessSubstitutions.mark(shell);
        try {
            return command.execute(frame, shell);
        } finally {
            ProcessSubstitutions.close(shell, mark);
        }
    }
}
