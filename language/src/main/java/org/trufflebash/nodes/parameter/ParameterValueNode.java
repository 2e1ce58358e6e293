package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** A parameter without an operator. */
public final class ParameterValueNode extends ValueNode {
    private final BranchProfile unset = BranchProfile.create();

    @Child
    private ParameterNode parameter;

    public ParameterValueNode(ParameterNode parameter) {
        this.parameter = parameter;
    }

    @Override
    public Object execute(Shell shell) {
        Object value = parameter.execute(shell);
        if (value == null) {
            unset.enter();
            return parameter.unset(shell);
        }
        return value;
    }
}
