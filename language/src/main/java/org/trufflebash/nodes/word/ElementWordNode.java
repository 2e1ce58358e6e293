package org.trufflebash.nodes.word;

import org.trufflebash.expand.ElementWord;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** Marks an argument as an {@link ElementWord}, unless it was split into several. */
public final class ElementWordNode extends ValueNode {
    @Child
    private ValueNode word;

    public ElementWordNode(ValueNode word) {
        this.word = word;
    }

    @Override
    public Object execute(Shell shell) {
        Object fields = word.execute(shell);
        Object field = fields instanceof Object[] list && list.length == 1 ? list[0] : fields;
        return field instanceof String text ? new ElementWord(text) : fields;
    }
}
