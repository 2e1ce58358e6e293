package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** A word with braces, whose expansion {@code set +B} can switch off. */
public final class BraceNode extends ValueNode {
    /** A tree can serve many contexts for long, so it holds on to more words than this only while memory is plentiful. */
    private static final int MOST_KEPT = 256;

    private final Supplier<ValueNode> builder;
    private volatile @Nullable SoftReference<ValueNode> large;
    private final ConditionProfile enabled = ConditionProfile.create();

    @Child
    private volatile @Nullable ValueNode expanded;

    @Child
    private ValueNode verbatim;

    public BraceNode(Supplier<ValueNode> expanded, Supplier<ValueNode> verbatim) {
        builder = expanded;
        this.verbatim = new LazyNode(verbatim);
    }

    @Override
    public Object execute(Shell shell) {
        if (!enabled.profile(shell.isOn(Option.BRACEEXPAND))) {
            return verbatim.execute(shell);
        }
        ValueNode kept = expanded;
        return kept != null ? kept.execute(shell) : expand(shell);
    }

    /** Holds no lock while it builds, as a thread that waited for one could not be interrupted. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    private Object expand(Shell shell) {
        SoftReference<ValueNode> earlier = large;
        ValueNode node = earlier != null ? earlier.get() : expanded;
        if (node != null) {
            return node.execute(shell);
        }
        node = builder.get();
        Object words = node.execute(shell);
        if (words instanceof Object[] fields && fields.length > MOST_KEPT) {
            large = new SoftReference<>(node);
        } else {
            expanded = attach(node);
            announce(node);
        }
        return words;
    }
}
