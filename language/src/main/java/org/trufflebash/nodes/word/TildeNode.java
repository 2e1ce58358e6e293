package org.trufflebash.nodes.word;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.expand.TildeExpansion;
import org.trufflebash.nodes.ValueNode;

/** {@code ~prefix}. */
public final class TildeNode extends ValueNode {
    private final String prefix;
    private final String verbatim;

    public TildeNode(String prefix) {
        this.prefix = prefix;
        verbatim = "~".concat(prefix);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        String directory = TildeExpansion.expand(shell(frame), prefix);
        return directory == null ? verbatim : directory;
    }
}
