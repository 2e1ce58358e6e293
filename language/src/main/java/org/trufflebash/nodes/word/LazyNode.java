package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ValueNode;

/** A node that is built when it first runs, for readings of a word that most scripts never need. */
public final class LazyNode extends ValueNode {
    private final Supplier<ValueNode> builder;

    @Child
    private volatile @Nullable ValueNode built;

    public LazyNode(Supplier<ValueNode> builder) {
        this.builder = builder;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return node().execute(frame);
    }

    @Override
    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return node().executeLong(frame);
    }

    private ValueNode node() {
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
            node = insert(builder.get());
            built = node;
            notifyInserted(node);
        }
        return node;
    }
}
