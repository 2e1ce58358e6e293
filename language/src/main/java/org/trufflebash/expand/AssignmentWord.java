package org.trufflebash.expand;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.ArrayElements;
import org.trufflebash.state.value.Values;

/**
 * An expanded argument of a declaration builtin that was written as an assignment. It keeps its structure, so that
 * {@code local n=$1} joins no text only to split it again. Any other command sees its text, or of an array only the name.
 *
 * @param subscript as written
 * @param value a value or {@link ArrayElements}
 */
public record AssignmentWord(Symbol symbol, @Nullable String subscript, boolean append, Object value) {
    /** Returns the text up to and including the equals sign. */
    public String target() {
        return symbol.name() + (subscript == null ? "" : "[" + subscript + "]") + (append ? "+=" : "=");
    }

    @Override
    public String toString() {
        return value instanceof ArrayElements ? symbol.name() : target().concat(Values.text(value));
    }
}
