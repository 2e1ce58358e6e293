package org.trufflebash.nodes.conditional;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Conditions;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.parameter.VariableValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** The tests whose operands are plain text: of emptiness, order, files, options and variables. */
public final class TextTestNode extends ConditionNode {
    private final String operator;
    private final Conditions.@Nullable Unary unary;
    private final Conditions.@Nullable FileComparison files;
    private final boolean emptiness;
    private final boolean wantsEmpty;

    @Child
    private ValueNode first;

    @Child
    private @Nullable ValueNode second;

    public TextTestNode(boolean negated, String operator, ValueNode first, @Nullable ValueNode second) {
        super(negated);
        this.operator = operator;

        this.second = second;
        unary = second == null ? Conditions.Unary.of(operator) : null;
        files = Conditions.FileComparison.of(operator);
        wantsEmpty = operator.equals("-z");
        emptiness = wantsEmpty || operator.equals("-n");
        this.first = emptiness ? VariableValueNode.head(first, false) : first;
    }

    @Override
    int test(Shell shell, boolean traced) {
        Object left = first.execute(shell);
        if (second != null) {
            return statusOf(compare(shell, Values.text(left), second.executeText(shell), traced));
        }
        if (traced) {
            trace(shell, operator, left);
        }
        if (emptiness) {
            return statusOf(Values.isEmpty(left) == wantsEmpty);
        }
        return statusOf(Objects.requireNonNull(unary).test(shell, Values.text(left)));
    }

    @TruffleBoundary
    private boolean compare(Shell shell, String left, String right, boolean traced) {
        if (traced) {
            trace(shell, left, operator, right);
        }
        if (files != null) {
            return files.test(shell, left, right);
        }
        boolean bytewise = shell.options().isCompatibleWith(40);
        int order =
                bytewise ? left.compareTo(right) : shell.locale().collation().compare(left, right);
        return operator.equals("<") ? order < 0 : order > 0;
    }
}
