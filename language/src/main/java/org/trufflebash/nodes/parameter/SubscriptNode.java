package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.function.Supplier;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.arith.ExpressionNode;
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
    private LazyNode index;

    /** Each reading is built only if it is needed, or nested subscripts would take exponential space. */
    public SubscriptNode(Supplier<ValueNode> key, Supplier<ExpressionNode> index) {
        this.key = new LazyNode(key);
        this.index = new LazyNode(index);
    }

    public Object execute(Shell shell, VariableNode array) {
        return isKey(shell, array) ? key(shell) : (Object) index(shell);
    }

    public boolean isKey(Shell shell, VariableNode array) {
        return associative.profile(array.isAssociative(shell));
    }

    public String key(Shell shell) {
        return key.executeText(shell);
    }

    public long index(Shell shell) {
        ExpressionNode expression = CompilerDirectives.castExact(index.node(), ExpressionNode.class);
        try {
            return expression.executeLong(shell);
        } catch (ShellError e) {
            failure.enter();
            throw shell.abandon(e);
        }
    }
}
