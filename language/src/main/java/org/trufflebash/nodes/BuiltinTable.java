package org.trufflebash.nodes;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.command.Builtins;

/** The builtins that the shells of one interpreter have. */
public interface BuiltinTable extends Builtins {
    /** Returns the builtin of a name, enabled or not. */
    @Nullable
    BuiltinCommand find(String name);
}
