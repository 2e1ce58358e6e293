package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Parameter;
import org.trufflebash.nodes.variable.ReadElementNode;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Variable;

/** <code>${name[subscript]}</code>. */
public final class ElementNode extends ParameterNode {
    private final BranchProfile unusual = BranchProfile.create();

    @Child
    private VariableNode name;

    @Child
    private SubscriptNode subscript;

    @Child
    private ReadElementNode read;

    public ElementNode(Symbol symbol, String rawSubscript, SubscriptNode subscript) {
        super(new Parameter(symbol.name(), rawSubscript));
        this.subscript = subscript;
        name = new VariableNode(symbol);
        read = ReadElementNode.create(symbol);
    }

    @Override
    public @Nullable Object execute(Shell shell) {
        if (subscript.isKey(shell, name)) {
            String key = subscript.key(shell);
            return read.execute(shell, name.execute(shell), key);
        }
        long index = subscript.index(shell);
        return read.execute(shell, name.execute(shell), index);
    }

    /** Reads the element for <code>${#name[subscript]}</code>, which has errors of its own. */
    Object executeForLength(Shell shell) {
        Variable named = name.executeFully(shell);
        // The subscript of an array that is not there stays unexpanded.
        Object key = named == null || !named.isSet() ? "" : subscript.execute(shell, name);
        Variable variable = name.execute(shell);
        if (variable == null || !variable.isSet() || (key instanceof Long index && index < 0) || Values.isEmpty(key)) {
            unusual.enter();
            return checkAndRead(
                    shell, key, Objects.requireNonNull(parameter(shell).subscript()));
        }
        Object value = read.execute(shell, variable, key);
        return value == null ? "" : value;
    }

    @TruffleBoundary
    private Object checkAndRead(Shell shell, Object key, String written) {
        Variable variable = shell.variables().lookUp(name.symbol());
        if (variable == null || !variable.isSet()) {
            if (shell.isOn(Option.NOUNSET)) {
                throw ShellError.expansion(name.symbol().name(), "unbound variable");
            }
            return "";
        } else if (Assignments.position(shell, new Place(name.symbol(), variable, null), key) == null) {
            throw ShellError.expansion(written + "]", "bad array subscript");
        }
        return Objects.requireNonNullElse(shell.variables().element(variable, key), "");
    }
}
