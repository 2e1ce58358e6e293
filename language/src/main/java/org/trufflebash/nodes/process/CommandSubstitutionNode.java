package org.trufflebash.nodes.process;

import org.trufflebash.exec.CommandSubstitution;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.CodeCallNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** {@code $( body )}. */
final class CommandSubstitutionNode extends ValueNode {
    @Child
    private CodeCallNode body;

    CommandSubstitutionNode(Code body) {
        this.body = new CodeCallNode(body);
    }

    @Override
    public Object execute(Shell shell) {
        CommandSubstitution substitution = CommandSubstitution.begin(shell);
        try {
            body.execute(substitution.shell());
        } catch (RuntimeException | Error cause) {
            return substitution.finish(cause);
        }
        return substitution.finish(null);
    }

    @Override
    public boolean isPlain() {
        return true;
    }
}
