package org.trufflebash.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.Span;

/** A command. It returns its status, which it has also left in {@code $?}. */
public abstract class CommandNode extends ShellNode {
    private @Nullable Span span;

    public abstract int execute(VirtualFrame frame);

    /** Gives this command a place in the source, which makes it a statement to tools. */
    public final void setSpan(Span span) {
        this.span = span;
    }

    public final @Nullable Span span() {
        return span;
    }
}
