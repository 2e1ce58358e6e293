package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Span;

/** The tree of a command. Its call target takes a shell and returns a status. */
public abstract class Code extends LazyTree<CommandNode> {
    private final CodeOrigin origin;
    private final String name;
    private final Span span;

    protected Code(CodeOrigin origin, String name, Span span) {
        super(origin);
        this.origin = origin;
        this.name = name;
        this.span = span;
    }

    /** Runs the code from outside compiled code, or where inlining it is of no use. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public final int run(Shell shell) {
        CommandNode bare = takeBare();
        return bare != null ? bare.execute(NO_FRAME, shell) : (int) target().call((Node) null, shell);
    }

    @Override
    protected final RootNode makeRoot(CommandNode command) {
        return ShellRootNode.of(origin, name, span, command);
    }
}
