package org.trufflebash.nodes.process;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.exec.Body;
import org.trufflebash.exec.ProcessSubstitutions;
import org.trufflebash.nodes.ValueNode;

/** {@code <( body )} or {@code >( body )}. */
final class ProcessSubstitutionNode extends ValueNode {
    private final Body body;
    private final boolean output;

    ProcessSubstitutionNode(Body body, boolean output) {
        this.body = body;
        this.output = output;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return ProcessSubstitutions.start(shell(frame), body, output);
    }
}
