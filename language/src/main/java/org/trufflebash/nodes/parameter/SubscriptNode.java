package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
    private final Supplier<ExpressionNode> indexBuilder;

    @Child
    private ValueNode key;

    @Child
    private volatile @Nullable ExpressionNode index;

    /** Each reading is built only if it is needed, or nested subscripts would take exponential space. */
    public SubscriptNode(Supplier<ValueNode> key, Supplier<ExpressionNode> index) {
        this.key = new LazyNode(key);
        indexBuilder = index;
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
        ExpressionNode expression = index;
        if (expression == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            expression = attach(indexBuilder.get());
            index = expression;
            announce(expression);
        }
        try {
            return expression.executeLong(shell);
        } catch (ShellError e) {
            failure.enter();
            throw shell.abandon(e);
        }
    }
}
