package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Variable;

/**
 * A variable as a host or debugger sees it. It is looked up anew at each use.
 *
 * @param depth the deepest scope to look in
 */
record Binding(ShellAccess access, String name, int depth) {
    static final int INNERMOST = Integer.MAX_VALUE;

    /** Follows namerefs to where the name leads. */
    Place place(Shell shell) {
        Symbol symbol = shell.symbols().variable(name);
        Place place = shell.variables().resolve(symbol, shell.bindings().findFrom(symbol, depth));
        return place != null ? place : new Place(symbol, null, null);
    }

    /** Returns a string, a number, or a view of an array; null if the variable is unset. */
    @Nullable
    Object read(Shell shell) {
        if (shell.symbols().findVariable(name) == null) {
            return null;
        }
        Place place = place(shell);
        if (place.subscript() == null && place.has(Attribute.ARRAY)) {
            return Elements.live(this).view(place.has(Attribute.ASSOCIATIVE));
        }
        Object value = shell.variables().value(place);
        return value == null ? null : Foreign.toHost(value, place.has(Attribute.INTEGER));
    }

    /** Is like {@link #read}, but returns a copy of an array. */
    @Nullable
    Object copy(Shell shell) {
        Place place = place(shell);
        return place.subscript() == null && place.has(Attribute.ARRAY)
                ? Elements.copy(shell.variables().array(place.variable()), place.has(Attribute.INTEGER))
                        .view(place.has(Attribute.ASSOCIATIVE))
                : read(shell);
    }

    /** Replaces the value, and the type with it. Under the integer attribute, text would be evaluated. */
    void write(Shell shell, Foreign data) {
        Place place = place(shell);
        Variable old = place.variable();
        if (place.has(Attribute.READONLY)) {
            throw ShellError.readonly(name);
        } else if (data instanceof Foreign.Nothing) {
            if (old != null) {
                shell.variables().unset(old);
            }
        } else if (place.subscript() == null && !place.has(Attribute.DYNAMIC)) {
            replace(
                    shell,
                    old == null
                            ? shell.bindings().writable(place.symbol())
                            : shell.bindings().writable(old),
                    data);
        } else if (data instanceof Foreign.Scalar(Object value)
                && (value instanceof Long || !place.has(Attribute.INTEGER))) {
            Assignments.assign(shell, place, value, false);
        } else {
            throw ShellError.assignment(name, "cannot take a value of this type");
        }
    }

    private static void replace(Shell shell, Variable variable, Foreign data) {
        boolean integer = variable.has(Attribute.INTEGER);
        variable.remove(Attribute.ARRAY | Attribute.INTEGER | Attribute.NAMEREF);
        variable.setContents(null);
        switch (data) {
            case Foreign.Scalar(Object value) -> {
                variable.add(value instanceof Long ? Attribute.INTEGER : 0);
                Assignments.assign(shell, new Place(variable.symbol(), variable, null), value, false);
                return;
            }
            case Foreign.Items(List<Object> values) -> {
                variable.add(Attribute.INDEXED | (integer && areIntegers(values) ? Attribute.INTEGER : 0));
                variable.setContents(IndexedArray.of(values));
            }
            case Foreign.Table(Map<String, Object> entries) -> {
                AssociativeArray table = new AssociativeArray();
                entries.forEach(table::set);
                variable.add(
                        Attribute.ASSOCIATIVE | (integer && areIntegers(entries.values()) ? Attribute.INTEGER : 0));
                variable.setContents(table);
            }
            default -> throw CompilerDirectives.shouldNotReachHere();
        }
        shell.variables().changed(variable.symbol());
    }

    private static boolean areIntegers(Collection<Object> values) {
        return values.stream().allMatch(Long.class::isInstance);
    }
}
