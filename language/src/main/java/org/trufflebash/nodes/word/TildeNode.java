package org.trufflebash.nodes.word;

import org.trufflebash.expand.TildeExpansion;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** {@code ~prefix}. */
public final class TildeNode extends ValueNode {
    private final String prefix;
    private final String verbatim;

    public TildeNode(String prefix) {
        this.prefix = prefix;
        verbatim = "~".concat(prefix);
    }

    @Override
    public Object execute(Shell shell) {
        String directory = TildeExpansion.expand(shell, prefix);
        return directory == null ? verbatim : directory;
    }

    @Override
    public boolean isPlain() {
        return true;
    }
}
