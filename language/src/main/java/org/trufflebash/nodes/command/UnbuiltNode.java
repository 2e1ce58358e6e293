package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.function.Supplier;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;

/** Holds the place of a branch until it is first taken, when its parent puts the real nodes there. */
public final class UnbuiltNode extends CommandNode {
    private final Supplier<CommandNode> builder;

    public UnbuiltNode(Supplier<CommandNode> builder) {
        this.builder = builder;
    }

    CommandNode build() {
        return builder.get();
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        throw CompilerDirectives.shouldNotReachHere("the parent builds a branch before it runs it");
    }
}
