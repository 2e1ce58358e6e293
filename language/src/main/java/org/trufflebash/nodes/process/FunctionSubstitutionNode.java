package org.trufflebash.nodes.process;

import org.trufflebash.exec.FunctionSubstitution;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.CodeCallNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ReturnException;

/** <code>${ body; }</code> and <code>${| body; }</code>, which run in the current shell. */
final class FunctionSubstitutionNode extends ValueNode {
    private final boolean reply;

    @Child
    private CodeCallNode body;

    FunctionSubstitutionNode(Code body, boolean reply) {
        this.body = new CodeCallNode(body);
        this.reply = reply;
    }

    @Override
    public Object execute(Shell shell) {
        FunctionSubstitution substitution = FunctionSubstitution.begin(shell, reply);
        try {
            body.execute(shell);
        } catch (ReturnException leftEarly) {
            // The status is already in place.
        } finally {
            substitution.end();
        }
        return substitution.value();
    }
}
