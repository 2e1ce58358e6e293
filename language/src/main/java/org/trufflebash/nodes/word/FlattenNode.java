package org.trufflebash.nodes.word;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** Makes one plain value of a part, where lists are joined and quoting no longer matters. */
public final class FlattenNode extends ValueNode {
    private final BranchProfile list = BranchProfile.create();

    @Child
    private ValueNode part;

    public FlattenNode(ValueNode part) {
        this.part = part;
    }

    @Override
    public Object execute(Shell shell) {
        Object value = part.execute(shell);
        if (value instanceof String || value instanceof Long) {
            return value;
        }
        list.enter();
        return Words.flatten(shell, value);
    }

    @Override
    public boolean isPlain() {
        return true;
    }

    public ValueNode part() {
        return part;
    }
}
