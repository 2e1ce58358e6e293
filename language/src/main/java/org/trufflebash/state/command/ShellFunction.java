package org.trufflebash.state.command;

import org.trufflebash.state.symbol.Symbol;

/**
 * A defined function.
 *
 * @param source the file it was defined in
 * @param flags any of the export, readonly and trace {@link Attribute}s
 */
public record ShellFunction(Symbol symbol, FunctionBody body, String source, int flags) {
    public String name() {
        return symbol.name();
    }

    public boolean has(int attributes) {
        return (flags & attributes) != 0;
    }

    public ShellFunction withFlags(int newFlags) {
        return new ShellFunction(symbol, body, source, newFlags);
    }
}
