package org.trufflebash;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;

/** What a host's {@code eval} runs. */
final class EntryNode extends RootNode {
    EntryNode(BashLanguage language, Source source) {
        super(language);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return BashContext.get(this).runMain();
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
