package org.trufflebash.nodes.word;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** Joins plain values. */
public final class ConcatenateNode extends ValueNode {
    @Children
    private final ValueNode[] parts;

    public ConcatenateNode(ValueNode[] parts) {
        this.parts = parts;
    }

    @Override
    @ExplodeLoop
    public Object execute(Shell shell) {
        if (parts.length == 2) {
            return Values.concat(parts[0].execute(shell), parts[1].execute(shell));
        }
        Object[] values = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            values[i] = parts[i].execute(shell);
        }
        return shell.joiner().concat(values);
    }

    @Override
    public boolean isPlain() {
        return true;
    }
}
