package org.trufflebash.nodes.process;

import org.trufflebash.exec.ProcessSubstitutions;
import org.trufflebash.exec.SubshellBody;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** {@code <( body )} or {@code >( body )}. */
final class ProcessSubstitutionNode extends ValueNode {
    private final SubshellBody body;
    private final boolean output;

    ProcessSubstitutionNode(SubshellBody body, boolean output) {
        this.body = body;
        this.output = output;
    }

    @Override
    public Object execute(Shell shell) {
        return ProcessSubstitutions.start(shell, body, output);
    }
}
