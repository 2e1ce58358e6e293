package org.trufflebash.nodes.conditional;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.function.Supplier;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.parameter.VariableValueNode;
import org.trufflebash.nodes.pattern.PatternNode;
import org.trufflebash.nodes.pattern.PatternUse;
import org.trufflebash.nodes.word.LazyNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** {@code text == pattern} and {@code text != pattern}. */
public final class PatternTestNode extends ConditionNode {
    private final String operator;
    private final boolean expected;

    @Child
    private ValueNode subject;

    @Child
    private PatternNode pattern;

    @Child
    private ValueNode tracedPattern;

    /** {@code tracedPattern} builds the pattern's text as {@code set -x} shows it. */
    public PatternTestNode(
            boolean negated,
            String operator,
            ValueNode subject,
            PatternNode pattern,
            Supplier<ValueNode> tracedPattern) {
        super(negated);
        this.operator = operator;
        this.subject = pattern.isDecidedByHead() ? VariableValueNode.head(subject, false) : subject;
        this.pattern = pattern;
        this.tracedPattern = new LazyNode(tracedPattern);
        expected = !operator.equals("!=");
    }

    @Override
    int test(Shell shell, boolean traced) {
        Object value = subject.execute(shell);
        return statusOf(
                (traced ? traceAndMatch(shell, Values.text(value)) : pattern.matchesValue(shell, value)) == expected);
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private boolean traceAndMatch(Shell shell, String text) {
        String shown = tracedPattern.executeText(shell);
        trace(shell, text, operator, shown);
        return PatternUse.CONDITIONAL.compile(shell, shown).matches(text);
    }
}
