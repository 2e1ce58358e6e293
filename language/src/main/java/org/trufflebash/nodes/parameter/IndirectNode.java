package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Parameter;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.variable.NameNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Variable;

/** <code>${!name}</code>: the parameter that a value names, or for a nameref the name that it refers to. */
public final class IndirectNode extends ParameterNode {
    private final Parameter pointer;
    private final @Nullable Symbol nameref;

    @Child
    private ParameterNode name;

    @Child
    private NameNode pointee = NameNode.create();

    /** {@code nameref} is the pointer's symbol if it is a plain name. */
    public IndirectNode(Parameter pointer, @Nullable Symbol nameref, ParameterNode name) {
        super(pointer);
        this.pointer = pointer;
        this.nameref = nameref;
        this.name = name;
    }

    @Override
    public @Nullable Object execute(Shell shell) {
        Variable variable = nameref(shell);
        if (variable != null) {
            return referredName(shell, variable);
        }
        Object value = name.execute(shell);
        Symbol symbol = value == null ? null : pointee.execute(shell, value);
        Variable plain = symbol == null ? null : shell.bindings().find(symbol);
        if (symbol != null && (plain == null || plain.isPlainToRead())) {
            return plain == null ? null : plain.scalar();
        }
        return read(shell, value);
    }

    private @Nullable Variable nameref(Shell shell) {
        Variable variable = nameref == null ? null : shell.bindings().find(nameref);
        return variable != null && variable.has(Attribute.NAMEREF) && variable.isSet() ? variable : null;
    }

    @Override
    Parameter parameter(Shell shell) {
        Parameter target = nameref(shell) != null ? pointer : target(shell, name.execute(shell));
        return target == null ? new Parameter(displayName(), null) : target;
    }

    @Override
    @TruffleBoundary
    String displayName() {
        return "!" + pointer;
    }

    @TruffleBoundary
    private @Nullable Object read(Shell shell, @Nullable Object value) {

        Parameter target = target(shell, value);
        return target == null ? null : target.value(shell);
    }

    @TruffleBoundary
    private @Nullable Parameter target(Shell shell, @Nullable Object value) {
        if (value != null && !(value instanceof Expansion.Elements elements && elements.values().length == 0)) {
            return Parameter.named(Values.text(Words.flatten(shell, value)));
        }
        Variable variable = pointer.isVariable() ? pointer.variable(shell) : null;
        if (pointer.isVariable() && (variable == null || variable.has(Attribute.NAMEREF))) {
            throw ShellError.expansion(pointer.toString(), "invalid indirect expansion");
        }
        return null;
    }

    @TruffleBoundary
    private static @Nullable Object referredName(Shell shell, Variable variable) {
        Place place = shell.variables().resolve(variable.symbol());
        if (place == null) {
            throw ShellError.expansion(variable.name(), "invalid indirect expansion");
        }
        return place.text();
    }
}
