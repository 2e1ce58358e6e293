package org.trufflebash.nodes.parameter;

import org.trufflebash.expand.Expansion;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** Changes how the list that an {@code @} expansion gives will be joined, where bash departs from its usual rule. */
public final class JoiningNode extends ValueNode {
    private final Expansion.Joining joining;

    @Child
    private ValueNode expansion;

    public JoiningNode(Expansion.Joining joining, ValueNode expansion) {
        this.joining = joining;
        this.expansion = expansion;
    }

    @Override
    public Object execute(Shell shell) {
        Object value = expansion.execute(shell);
        return value instanceof Expansion.Elements list && list.joining() == Expansion.Joining.AT
                ? new Expansion.Elements(list.values(), joining)
                : value;
    }
}
