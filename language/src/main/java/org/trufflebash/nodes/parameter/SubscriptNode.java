package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.function.Supplier;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.nodes.word.LazyNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;

/** A subscript, which is a word for an associative array and an expression for any other variable. */
public final class SubscriptNode extends ShellNode {
    private final ConditionProfile associative = ConditionProfile.create();
    private final BranchProfile failure = BranchProfile.create();

    @Child
    private ValueNode key;

    @Child
    private ValueNode index;

    /** Each reading is built only if it is needed, or nested subscripts would take exponential space. */
    public SubscriptNode(Supplier<ValueNode> key, Supplier<ValueNode> index) {
        this.key = new LazyNode(key);
        this.index = new LazyNode(index);
    }

    public Object execute(Shell shell, VariableNode array) {
        if (associative.profile(array.isAssociative(shell))) {
            return key.executeText(shell);
        }
        try {
            return index.execute(shell);
        } catch (ShellError e) {
            failure.enter();
            throw shell.abandon(e);
        }
    }
}
