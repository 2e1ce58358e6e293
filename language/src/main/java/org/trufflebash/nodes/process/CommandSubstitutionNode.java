package org.trufflebash.nodes.process;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.CommandSubstitution;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.ValueNode;

/** {@code $( body )}. */
final class CommandSubstitutionNode extends ValueNode {
    private final Code body;

    @Child
    private @Nullable DirectCallNode call;

    CommandSubstitutionNode(Code body) {
        this.body = body;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        DirectCallNode node = call;
        if (node == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            node = insert(DirectCallNode.create(body.target()));
            call = node;
        }
        CommandSubstitution substitution = CommandSubstitution.begin(shell(frame));
        try {
            node.call(substitution.shell());
        } catch (RuntimeException | Error cause) {
            return substitution.finish(cause);
        }
        return substitution.finish(null);
    }
}
