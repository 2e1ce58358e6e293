package org.trufflebash.nodes.assign;

import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.function.Supplier;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.nodes.parameter.RestNode;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.nodes.variable.WriteNode;
import org.trufflebash.nodes.word.LazyNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Subscripts;
import org.trufflebash.state.variable.Variable;

/** {@code name=word} and {@code name+=word}. */
public final class ScalarAssignmentNode extends AssignmentNode {
    private final boolean append;
    private final String target;
    private final ConditionProfile integer = ConditionProfile.create();
    private final ConditionProfile plain = ConditionProfile.create();

    @Child
    private VariableNode name;

    @Child
    private ValueNode value;

    @Child
    private ValueNode expression;

    @Child
    private WriteNode write;

    /** {@code expression} builds the word read as arithmetic, in case the variable has the integer attribute. */
    public ScalarAssignmentNode(Symbol symbol, boolean append, ValueNode value, Supplier<ValueNode> expression) {
        this.append = append;
        this.value = append ? value : RestNode.of(symbol, value);
        this.expression = new LazyNode(expression);
        target = symbol.name().concat(append ? "+=" : "=");
        name = new VariableNode(symbol);
        write = WriteNode.create(symbol);
    }

    @Override
    public void execute(Shell shell, boolean traced) {
        if (!traced && !append && value instanceof ExpressionNode arithmetic) {
            write.write(shell, arithmetic.executeLong(shell));
            return;
        }
        boolean evaluated = !(value instanceof ExpressionNode)
                && !traced
                && integer.profile(Guards.evaluatesText(name.execute(shell)))
                && !Subscripts.isLiteralForSyntax(shell);
        Object result = evaluated ? expression.execute(shell) : value.execute(shell);
        if (traced) {
            Tracer.assignment(shell, target, result);
        }
        if (append) {
            append(shell, result);
        } else {
            write.write(shell, result);
        }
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
