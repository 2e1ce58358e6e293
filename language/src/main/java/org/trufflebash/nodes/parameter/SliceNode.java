package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Slices;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.state.Values;

/** <code>${parameter:offset:length}</code>. */
public final class SliceNode extends ValueNode {
    /** Whether the parameter is written as a list, whose values then need not all be fetched. */
    private final boolean list;

    private final String writtenLength;
    private final BranchProfile unusual = BranchProfile.create();

    @Child
    private ParameterNode parameter;

    @Child
    private ExpressionNode offset;

    @Child
    private @Nullable ExpressionNode length;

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
    }

    @Override
    public Object execute(Shell shell) {
        Object value = list ? "" : parameter.execute(shell);
        if (value == null) {
            unusual.enter();
            return parameter.unset(shell);
        }
        long start = evaluate(shell, offset, offset.expand(shell));
        Object[] holes = length == null ? null : length.expand(shell);
        long count = length == null || holes == null ? Slices.TO_END : evaluate(shell, length, holes);
        Object slice;
        if (list || value instanceof Expansion.Elements) {
            unusual.enter();
            slice = Slices.ofList(shell, parameter.parameter(shell), start, count);
        } else {
            slice = Slices.ofText(shell, Values.text(value), start, count);
        }
        if (slice == null) {
            unusual.enter();
            throw ShellError.expansion(writtenLength, "substring expression < 0");
        }
        return slice;
    }

    private long evaluate(Shell shell, ExpressionNode expression, Object[] holes) {
        try {
            return expression.evaluate(shell, holes);
        } catch (ShellError e) {
            unusual.enter();
            throw Arithmetic.blame(e, parameter.displayName());
        }
    }
}
