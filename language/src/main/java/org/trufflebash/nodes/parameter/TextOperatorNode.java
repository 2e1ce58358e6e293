package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.trufflebash.expand.Expansion;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** An operator that changes a text, or each text of a list. */
abstract class TextOperatorNode extends ValueNode {
    private final BranchProfile unset = BranchProfile.create();
    private final ConditionProfile list = ConditionProfile.create();

    @Child
    private ParameterNode parameter;

    TextOperatorNode(ParameterNode parameter) {
        this.parameter = parameter;
    }

    /** Expands the operands, once for all texts. */
    abstract Operation prepare(Shell shell);

    /** Tells whether the operands stay unexpanded for an empty text, alone or as all of a list. They do for an empty list. */
    boolean skipsEmptyText(boolean inList) {
        return false;
    }

    @Override
    public final Object execute(Shell shell) {
        Object value = parameter.execute(shell);
        if (value == null) {
            unset.enter();
            return parameter.unset(shell);
        }
        if (list.profile(value instanceof Expansion.Elements)) {
            Expansion.Elements elements = (Expansion.Elements) value;
            Object[] values = elements.values();
            boolean skipped =
                    values.length == 0 || (values.length == 1 && skipsEmptyText(true) && Values.isEmpty(values[0]));
            return skipped ? elements : applyToEach(prepare(shell), elements);
        }
        return Values.isEmpty(value) && skipsEmptyText(false)
                ? value
                : prepare(shell).apply(Values.text(value));
    }

    @TruffleBoundary
    private static Object applyToEach(Operation operation, Expansion.Elements elements) {
        Object[] results = new Object[elements.values().length];
        long length = 0;
        for (int i = 0; i < results.length; i++) {
            Checkpoint.pass(i);
            String result = operation.apply(Values.text(elements.values()[i]));
            Checkpoint.grow(length, result.length());
            length += result.length();
            results[i] = result;
        }
        return new Expansion.Elements(results, elements.star());
    }

    /** An operator with its operands. */
    interface Operation {
        String apply(String text);
    }
}
