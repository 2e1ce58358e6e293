package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Parameter;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** <code>${name[@]}</code> and <code>${name[*]}</code>, or their keys. */
public final class ArrayNode extends ParameterNode {
    private final boolean star;
    private final boolean keys;
    private final boolean quoted;
    private final ConditionProfile indexed = ConditionProfile.create();

    @Child
    private VariableNode name;

    public ArrayNode(Symbol symbol, boolean star, boolean keys, boolean quoted) {
        super(new Parameter(symbol.name(), star ? "*" : "@"));
        this.star = star;
        this.keys = keys;
        this.quoted = quoted;
        name = new VariableNode(symbol);
    }

    @Override
    public Object execute(Shell shell) {
        Object[] contents = contents(shell.variables().array(name.executeFully(shell)));
        boolean spaced = keys && star && !quoted && shell.separators().first().isEmpty();
        return spaced ? Values.join(contents, " ") : new Expansion.Elements(contents, star);
    }

    /** Returns <code>${#name[@]}</code>. */
    long size(Shell shell) {
        Variable variable = name.executeFully(shell);
        if (indexed.profile(Guards.isIndexed(variable)) && variable != null) {
            return Guards.indexed(variable).size();
        }
        return sizeOfAny(shell, variable);
    }

    @TruffleBoundary
    private long sizeOfAny(Shell shell, @Nullable Variable variable) {
        if (shell.isOn(Option.NOUNSET) && (variable == null || !variable.isSet() || !variable.has(Attribute.ARRAY))) {
            throw ShellError.expansion(name.symbol().name(), "unbound variable");
        }
        return shell.variables().array(variable).size();
    }

    @TruffleBoundary
    private Object[] contents(ShellArray array) {
        return keys ? array.keys() : array.values();
    }
}
