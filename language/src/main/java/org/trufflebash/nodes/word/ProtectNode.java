package org.trufflebash.nodes.word;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Subscripts;

/** An expansion between brackets in arithmetic, whose result must not be expanded again. */
public final class ProtectNode extends ValueNode {
    private final BranchProfile special = BranchProfile.create();

    @Child
    private ValueNode text;

    /** The child gives a plain value. */
    public ProtectNode(ValueNode text) {
        this.text = text;
    }

    @Override
    public Object execute(Shell shell) {
        Object value = text.execute(shell);
        if (value instanceof Long || !Subscripts.isSpecial(Values.text(value))) {
            return value;
        }
        special.enter();
        return Subscripts.protect(shell, Values.text(value));
    }

    @Override
    public boolean isPlain() {
        return true;
    }
}
