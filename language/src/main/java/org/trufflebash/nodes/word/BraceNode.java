package org.trufflebash.nodes.word;

import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.function.Supplier;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;

/** A word with braces, whose expansion {@code set +B} can switch off. */
public final class BraceNode extends ValueNode {
    private final ConditionProfile enabled = ConditionProfile.create();

    @Child
    private ValueNode expanded;

    @Child
    private ValueNode verbatim;

    public BraceNode(Supplier<ValueNode> expanded, Supplier<ValueNode> verbatim) {
        this.expanded = new LazyNode(expanded);
        this.verbatim = new LazyNode(verbatim);
    }

    @Override
    public Object execute(Shell shell) {
        return enabled.profile(shell.isOn(Option.BRACEEXPAND)) ? expanded.execute(shell) : verbatim.execute(shell);
    }
}
