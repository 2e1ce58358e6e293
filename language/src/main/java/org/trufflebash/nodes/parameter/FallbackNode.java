package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Expansion;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.Values;

/** The operators that test whether a parameter is set: {@code -}, {@code =}, {@code ?} and {@code +}. */
public final class FallbackNode extends ValueNode {
    /** What to do with the operand. */
    public enum Action {
        DEFAULT,
        ASSIGN,
        FAIL,
        ALTERNATIVE
    }

    /** When a list that has values counts as empty. */
    public enum EmptyList {
        /** If it is one empty value. */
        ONE_VALUE,
        /** Also if its values are joined by nothing and all empty, as in {@code "$*"} with an empty {@code IFS}. */
        JOINED,
        NEVER
    }

    private final Action action;
    private final boolean colon;
    private final EmptyList emptyList;
    private final ConditionProfile missing = ConditionProfile.create();
    private final BranchProfile list = BranchProfile.create();

    @Child
    private ParameterNode parameter;

    @Child
    private @Nullable ValueNode operand;

    /** The operand is null only for <code>${v?}</code>, which has a message of its own. */
    public FallbackNode(
            Action action, boolean colon, EmptyList emptyList, ParameterNode parameter, @Nullable ValueNode operand) {
        this.action = action;
        this.colon = colon;
        this.emptyList = emptyList;
        this.parameter = parameter;
        this.operand = operand;
    }

    @Override
    public Object execute(Shell shell) {
        Object value = parameter.execute(shell);
        boolean absent = missing.profile(isMissing(shell, value));
        if (absent == (action == Action.ALTERNATIVE)) {
            // For an empty array, "${a[@]+x}" must give no field, not an empty one.
            return value == null ? "" : value;
        }
        if (action == Action.ASSIGN && parameter.variableName() == null) {
            parameter.parameter(shell).requireAssignable();
        }
        Object word = operand == null ? null : operand.execute(shell);
        if (action == Action.FAIL || word == null) {
            throw failure(word);
        }
        return action == Action.ASSIGN ? parameter.parameter(shell).assign(shell, word) : word;
    }

    private boolean isMissing(Shell shell, @Nullable Object value) {
        if (value instanceof Expansion.Elements elements) {
            list.enter();
            return elements.values().length == 0 || (colon && emptyList != EmptyList.NEVER && isEmpty(shell, elements));
        }
        return value == null || (colon && Values.isEmpty(value));
    }

    @TruffleBoundary
    private boolean isEmpty(Shell shell, Expansion.Elements elements) {
        boolean unseparated = emptyList == EmptyList.JOINED
                && elements.star()
                && shell.separators().first().isEmpty();
        return (elements.values().length == 1 || unseparated)
                && Values.join(elements.values(), "").isEmpty();
    }

    @TruffleBoundary
    private ShellError failure(@Nullable Object message) {
        String standard = colon ? "parameter null or not set" : "parameter not set";
        return ShellError.fatal(parameter.displayName(), message == null ? standard : Values.text(message));
    }
}
