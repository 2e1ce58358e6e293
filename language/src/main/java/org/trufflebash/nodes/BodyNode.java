package org.trufflebash.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.source.SourceSection;
import org.trufflebash.state.Shell;

/** All that a root runs, which is where tools see a call begin and end. */
public final class BodyNode extends CommandNode {
    @Child
    private CommandNode command;

    BodyNode(CommandNode command) {
        this.command = command;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        frame.setInt(ShellRootNode.SCOPE_SLOT, shell.bindings().functionScope());
        return command.execute(frame, shell);
    }

    @Override
    public boolean isInstrumentable() {
        return true;
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return tag == StandardTags.RootTag.class || tag == StandardTags.RootBodyTag.class;
    }

    @Override
    public SourceSection getSourceSection() {
        return getRootNode().getSourceSection();
    }
}
