package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Expansion;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.TextBuffer;
import org.trufflebash.state.value.TextTail;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Variable;

/** <code>${#parameter}</code>. */
public abstract class LengthNode extends ValueNode {
    private final ConditionProfile growing = ConditionProfile.create();
    private final ConditionProfile shrinking = ConditionProfile.create();

    @Child
    private ParameterNode parameter;

    LengthNode(ParameterNode parameter) {
        this.parameter = parameter;
    }

    @Override
    public final Object execute(Shell shell) {
        return measure(shell);
    }

    private long measure(Shell shell) {
        if (parameter instanceof ArrayNode array) {
            return array.size(shell);
        }
        if (parameter instanceof NamedParameterNode named) {
            // A loop that appends to a text or takes from its front must not copy it each time round.
            Variable variable = named.variable(shell);
            if (!named.variableName().isOrdinary() && Guards.refersToElement(variable)) {
                // Bash does not follow a nameref to an element here.
                return 0;
            }
            Object contents = variable == null ? null : variable.contents();
            if (growing.profile(contents instanceof TextBuffer) && contents instanceof TextBuffer buffer) {
                return buffer.length(shell.encoding());
            } else if (shrinking.profile(contents instanceof TextTail)
                    && contents instanceof TextTail tail
                    && tail.isIn(shell.encoding())) {
                return tail.length();
            }
        }
        return executeMeasure(
                shell,
                parameter instanceof ElementNode element ? element.executeForLength(shell) : parameter.execute(shell));
    }

    @Override
    public boolean isPlain() {
        return true;
    }

    abstract long executeMeasure(Shell shell, @Nullable Object value);

    @Specialization
    static long text(Shell shell, String value) {
        return shell.encoding().isSingleByte()
                ? value.length()
                : shell.characters().length(value);
    }

    @Specialization
    static long number(Shell shell, long value) {
        return Values.text(value).length();
    }

    @Specialization
    static long list(Shell shell, Expansion.Elements elements) {
        return elements.values().length;
    }

    @Fallback
    long unset(Shell shell, @Nullable Object value) {
        return parameter.unset(shell).length();
    }
}
