package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Parameter;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;

/** Reads a parameter. */
public abstract class ParameterNode extends ShellNode {
    private final Parameter parameter;

    ParameterNode(Parameter parameter) {
        this.parameter = parameter;
    }

    /** Returns a value or {@link Expansion.Elements}, or null if the parameter is unset. */
    public abstract @Nullable Object execute(Shell shell);

    /** Returns the parameter that is read, for operators that need more than its value. */
    Parameter parameter(Shell shell) {
        return parameter;
    }

    /** Returns the parameter as error messages name it. */
    @TruffleBoundary
    String displayName() {
        return parameter.toString();
    }

    /** Returns the value of this parameter when it is unset, unless {@code set -u} forbids that. */
    String unset(Shell shell) {
        if (shell.isOn(Option.NOUNSET)) {
            throw unbound();
        }
        return "";
    }

    @TruffleBoundary
    ShellError unbound() {
        return ShellError.unbound(displayName());
    }

    /** Returns the name of the variable, if this is {@code $name}. */
    @Nullable
    Symbol variableName() {
        return null;
    }
}
