package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Slices;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.nodes.variable.TailNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.TextTail;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/** <code>${parameter:offset:length}</code>. */
public final class SliceNode extends ValueNode {
    /** Whether the parameter is written as a list, whose values then need not all be fetched. */
    private final boolean list;

    private final String writtenLength;
    private final boolean computesLength;
    private final BranchProfile unusual = BranchProfile.create();

    @Child
    private ParameterNode parameter;

    @Child
    private ExpressionNode offset;

    @Child
    private @Nullable ExpressionNode length;

    @Child
    private @Nullable TailNode tail;

    public SliceNode(
            ParameterNode parameter,
            boolean list,
            ExpressionNode offset,
            @Nullable ExpressionNode length,
            String writtenLength) {
        this.writtenLength = writtenLength;
        this.parameter = parameter;
        this.list = list;
        this.offset = offset;
        this.length = length;
        computesLength = !Text.isDigits(writtenLength);
        Symbol variable = parameter.variableName();
        tail = variable == null ? null : new TailNode(variable);
    }

    @Override
    public Object execute(Shell shell) {
        TextTail rest = tail == null ? null : tail.execute(shell);
        Object value = rest != null ? rest : list ? "" : parameter.execute(shell);
        if (value == null) {
            unusual.enter();
            return parameter.unset(shell);
        }
        if ((list || value instanceof Expansion.Elements) && Slices.isEmptyArray(shell, parameter.parameter(shell))) {
            // The operands stay unexpanded.
            return Objects.requireNonNull(Slices.ofList(shell, parameter.parameter(shell), 0, 0));
        }
        long start = offset(shell);
        long count = length == null || (computesLength && !reaches(shell, value, start))
                ? Slices.TO_END
                : evaluate(shell, length);
        Object slice;
        if (list || value instanceof Expansion.Elements) {
            unusual.enter();
            slice = Slices.ofList(shell, parameter.parameter(shell), start, count);
        } else if (rest != null && start >= 0 && start < TextTail.HEAD && count >= 0 && count < TextTail.SHORTEST) {
            slice = rest.slice(start, count);
        } else {
            slice = Slices.ofText(shell, Values.text(value), start, count);
        }
        if (slice == null) {
            unusual.enter();
            throw ShellError.expansion(writtenLength, "substring expression < 0");
        }
        return slice;
    }

    boolean takesRestOf(Symbol variable) {
        return length == null && parameter.variableName() == variable;
    }

    long offset(Shell shell) {
        return evaluate(shell, offset);
    }

    /** After an offset that is out of range, the length stays unexpanded. */
    private boolean reaches(Shell shell, Object value, long start) {
        if (list || value instanceof Expansion.Elements) {
            return Slices.reaches(shell, parameter.parameter(shell), start);
        }
        return (value instanceof TextTail && start >= 0 && start < TextTail.HEAD)
                || Slices.reaches(shell, Values.text(value), start);
    }

    private long evaluate(Shell shell, ExpressionNode expression) {
        Object[] holes = expression.expand(shell);
        try {
            return expression.evaluate(shell, holes);
        } catch (ShellError e) {
            unusual.enter();
            throw Arithmetic.blame(e, parameter.displayName());
        }
    }
}
