package org.trufflebash.nodes.word;

import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** Text or a number that is known when the tree is built. */
public final class ConstantNode extends ValueNode {
    private final Object value;

    public ConstantNode(Object value) {
        this.value = value;
    }

    /** Makes the node of a whole word, which is a number if it can be. */
    public static ConstantNode ofText(String text) {
        return new ConstantNode(Values.compact(text.length() == 1 ? Values.ofByte(text.charAt(0)) : text));
    }

    public Object value() {
        return value;
    }

    @Override
    public Object execute(Shell shell) {
        return value;
    }

    @Override
    public boolean isPlain() {
        return !(value instanceof Object[]);
    }
}
