package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** A node that is built when it first runs, for readings of a word that most scripts never need. */
public final class LazyNode extends ValueNode {
    private final Supplier<? extends ValueNode> builder;

    @Child
    private volatile @Nullable ValueNode built;

    public LazyNode(Supplier<? extends ValueNode> builder) {
        this.builder = builder;
    }

    @Override
    public Object execute(Shell shell) {
        return node().execute(shell);
    }

    /** Returns the node, for a caller that wants more of it than a value. */
    public ValueNode node() {
        ValueNode node = built;
        if (node == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            node = build();
        }
        return node;
    }

    private synchronized ValueNode build() {
        ValueNode node = built;
        if (node == null) {
            node = attach(builder.get());
            built = node;
            announce(node);
        }
        return node;
    }
}
