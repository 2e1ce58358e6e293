package org.trufflebash.nodes.word;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.ValueNode;

/** Text or a number that is known when the tree is built. */
public final class ConstantNode extends ValueNode {
    private final Object value;

    public ConstantNode(Object value) {
        this.value = value;
    }

    public Object value() {
        return value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return value;
    }
}
