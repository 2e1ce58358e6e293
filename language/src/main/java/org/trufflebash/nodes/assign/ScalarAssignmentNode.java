package org.trufflebash.nodes.assign;

import com.oracle.truffle.api.profiles.ConditionProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.nodes.parameter.RestNode;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.nodes.variable.WriteNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Subscripts;
import org.trufflebash.state.variable.Variable;

/** {@code name=word} and {@code name+=word}. */
public final class ScalarAssignmentNode extends AssignmentNode {
    private final boolean append;

    private final ConditionProfile integer = ConditionProfile.create();
    private final ConditionProfile plain = ConditionProfile.create();

    @Child
    private VariableNode name;

    @Child
    private ValueNode value;

    @Child
    private @Nullable ValueNode expression;

    @Child
    private WriteNode write;

    /** {@code expression} is the word read as arithmetic, for an integer variable. A number needs none. */
    public ScalarAssignmentNode(Symbol symbol, boolean append, ValueNode value, @Nullable ValueNode expression) {
        this.append = append;
        this.value = append ? value : RestNode.of(symbol, value);
        this.expression = expression;

        name = new VariableNode(symbol);
        write = WriteNode.create(symbol);
    }

    @Override
    public void execute(Shell shell, boolean traced) {
        if (!traced && !append && value instanceof ExpressionNode arithmetic) {
            write.write(shell, arithmetic.executeLong(shell));
            return;
        }
        Object result =
                expression != null && !traced && isEvaluated(shell) ? expression.execute(shell) : value.execute(shell);
        if (traced) {
            Tracer.assignment(shell, Values.concat(name.symbol().name(), append ? "+=" : "="), result);
        }
        if (append) {
            append(shell, result);
        } else {
            write.write(shell, result);
        }
    }

    private boolean isEvaluated(Shell shell) {
        return !name.symbol().isOrdinary()
                && integer.profile(Guards.evaluatesText(name.execute(shell)))
                && !Subscripts.isLiteralForSyntax(shell);
    }

    private void append(Shell shell, Object result) {
        Variable variable = name.executeForAssignment(shell);
        if (variable != null && plain.profile(Guards.takesText(shell, variable))) {
            variable.append(result);
        } else if (variable != null
                && result instanceof Long number
                && variable.isNumber()
                && Guards.evaluatesText(variable)) {
            write.write(shell, variable.number() + number);
        } else {
            Assignments.assign(shell, name.symbol(), result, true);
        }
    }
}
