package org.trufflebash.state.variable;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.symbol.Symbol;

/**
 * Where a name leads once its namerefs have been followed.
 *
 * @param variable the binding there, if any
 * @param subscript the unexpanded subscript, if the last nameref names an element
 */
public record Place(
        Symbol symbol,
        @Nullable Variable variable,
        @Nullable String subscript) {
    /** Tells whether a variable is there and has any of the given attributes. */
    public boolean has(int attributes) {
        return variable != null && variable.has(attributes);
    }

    /** Returns the name with its subscript. */
    public String text() {
        return new Reference(symbol.name(), subscript).toString();
    }
}
