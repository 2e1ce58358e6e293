package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.nodes.ValueNode;

/** A parameter without an operator. */
public final class ParameterValueNode extends ValueNode {
    private final BranchProfile unset = BranchProfile.create();

    @Child
    private ParameterNode parameter;

    public ParameterValueNode(ParameterNode parameter) {
        this.parameter = parameter;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object value = parameter.execute(frame);
        if (value == null) {
            unset.enter();
            return parameter.unset(shell(frame));
        }
        return value;
    }
}
