package org.trufflebash.nodes;

import org.trufflebash.expand.Expansion;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** A word, a part of one, or an arithmetic expression. Numbers pass from node to node without becoming text. */
public abstract class ValueNode extends ShellNode {
    /** Returns a {@code String} or a {@code Long}. A part of a word may also return an {@link Expansion}. */
    public abstract Object execute(Shell shell);

    public final String executeText(Shell shell) {
        return Values.text(execute(shell));
    }

    /** Tells whether the value is always a {@code String} or a {@code Long}. */
    public boolean isPlain() {
        return false;
    }
}
