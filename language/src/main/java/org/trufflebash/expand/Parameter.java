package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Text;

/**
 * A parameter that is named at run time or needs the general rules: the subject of <code>${!name}</code>, of a nameref
 * to an element, or of an operator that looks at more than the value.
 *
 * @param name a variable's name, digits, or a special parameter
 * @param subscript unexpanded
 */
public record Parameter(String name, @Nullable String subscript) {
    private static final String SPECIAL = "@*#?-$!";
    private static final int REFUSED_STATUS = 2;

    /** Returns the parameter that the value in <code>${!name}</code> names. */
    @TruffleBoundary
    public static Parameter named(String text) {
        if (Text.isDigits(text) || (text.length() == 1 && SPECIAL.contains(text))) {
            return new Parameter(text, null);
        }
        Reference reference = Reference.parse(text);
        if (reference == null) {
            throw ShellError.expansion(text, "invalid variable name");
        }
        return new Parameter(reference.name(), reference.subscript());
    }

    public boolean isVariable() {
        return Text.isNameStart(name.charAt(0));
    }

    /** Tells whether this names all elements of an array, or all positional parameters. */
    public boolean isAll() {
        return Reference.selectsAll(subscript != null ? subscript : name);
    }

    public boolean isStar() {
        return (subscript != null ? subscript : name).equals("*");
    }

    /** Returns a value or {@link Expansion.Elements}, or null if the parameter is unset. */
    @TruffleBoundary
    public @Nullable Object value(Shell shell) {
        if (!isVariable()) {
            return special(shell);
        }
        Symbol symbol = shell.symbols().variable(name);
        if (subscript == null) {
            return valueOf(shell, symbol);
        }
        Variable variable = shell.variables().lookUp(symbol);
        if (isAll()) {
            return new Expansion.Elements(shell.variables().values(variable), isStar());
        }
        return element(shell, symbol, variable, shell.variables().key(variable, subscript));
    }

    /** Returns {@code $name}, which is a list if the name refers to {@code array[@]}. */
    @TruffleBoundary
    public static @Nullable Object valueOf(Shell shell, Symbol symbol) {
        Place place = shell.variables().resolve(symbol);
        if (place == null) {
            return null;
        } else if (Reference.selectsAll(place.subscript())) {
            return new Expansion.Elements(shell.variables().values(place.variable()), "*".equals(place.subscript()));
        }
        return shell.variables().value(place);
    }

    /** Returns an element of the variable that a name led to. */
    @TruffleBoundary
    public static @Nullable Object element(Shell shell, Symbol symbol, @Nullable Variable variable, Object key) {
        if (variable != null) {
            return shell.variables().element(variable, key);
        }
        return key instanceof Long index && index < 0 ? shell.variables().badSubscript(symbol.name()) : null;
    }

    /** Returns the variable behind the parameter, if there is one. */
    @TruffleBoundary
    public @Nullable Variable variable(Shell shell) {
        Place place = isVariable() ? shell.variables().resolve(shell.symbols().variable(name)) : null;
        return place == null ? null : place.variable();
    }

    /** Refuses <code>${1=value}</code> and its kin, which happens before the value is expanded. */
    @TruffleBoundary
    public void requireAssignable() {
        if (!isVariable()) {
            throw ShellError.expansion("$" + name, "cannot assign in this way");
        }
    }

    /** Assigns as <code>${name=value}</code> does, and returns the value that the variable took. */
    @TruffleBoundary
    public Object assign(Shell shell, Object value) {
        requireAssignable();
        try {
            return assignVariable(shell, value);
        } catch (ShellError e) {
            // Evaluated text and the shell's own exits have the usual status.
            boolean plain = shell.traceDepth() == 0
                    && !shell.isOn(Option.COMMAND_STRING)
                    && !shell.isOn(Option.POSIX)
                    && !shell.isOn(Option.ERREXIT);
            throw e.kind() == ShellError.Kind.ASSIGNMENT && plain
                    ? new ShellError(e.kind(), e.message(), REFUSED_STATUS)
                    : e;
        }
    }

    private Object assignVariable(Shell shell, Object value) {
        Symbol symbol = shell.symbols().variable(name);
        if (subscript == null) {
            Assignments.assign(shell, symbol, value, false);
            return Objects.requireNonNullElse(shell.variables().value(symbol), value);
        }
        Place place = Assignments.arrayPlaceOf(shell, symbol);
        Assignments.checkSubscript(place, subscript);
        Object key = shell.variables().key(place.variable(), subscript);
        Assignments.assignElement(shell, place, key, subscript, value, false);
        return Objects.requireNonNullElse(element(shell, symbol, variable(shell), key), value);
    }

    private @Nullable Object special(Shell shell) {
        return switch (name) {
            case "@", "*" -> new Expansion.Elements(shell.parameters().toArray(), isStar());
            case "#" -> (long) shell.parameters().count();
            case "?" -> (long) shell.status();
            case "-" -> shell.options().letters();
            case "$" -> (long) shell.process().identity().pid();
            case "!" -> shell.lastBackground() == 0 ? null : (Object) (long) shell.lastBackground();
            default -> {
                Long position = Values.parseInteger(name);
                if (position == null || position > shell.parameters().count()) {
                    yield null;
                }
                yield position == 0 ? shell.name() : shell.parameters().get(position.intValue());
            }
        };
    }

    @Override
    public String toString() {
        return new Reference(name, subscript).toString();
    }
}
