package org.trufflebash.nodes.parameter;

import org.trufflebash.expand.Expansion;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.Parameters;

/** {@code $@}, without an operator. */
public final class AllParametersNode extends ValueNode {
    private final boolean word;

    public AllParametersNode() {
        this(false);
    }

    private AllParametersNode(boolean word) {
        this.word = word;
    }

    /** Returns the node for all of the word {@code "$@"}, which gives the {@link Parameters} themselves. */
    public ValueNode asWord() {
        return new AllParametersNode(true);
    }

    @Override
    public Object execute(Shell shell) {
        return word
                ? shell.parameters()
                : new Expansion.Elements(shell.parameters().toArray(), false);
    }
}
