package org.trufflebash.nodes.process;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.exec.FunctionSubstitution;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.ReturnException;

/** <code>${ body; }</code> and <code>${| body; }</code>, which run in the current shell. */
final class FunctionSubstitutionNode extends ValueNode {
    private final boolean reply;

    @Child
    private CommandNode body;

    FunctionSubstitutionNode(CommandNode body, boolean reply) {
        this.body = body;
        this.reply = reply;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        FunctionSubstitution substitution = FunctionSubstitution.begin(shell(frame), reply);
        try {
            body.execute(frame);
        } catch (ReturnException leftEarly) {
            // The status is already in place.
        } finally {
            substitution.end();
        }
        return substitution.value();
    }
}
