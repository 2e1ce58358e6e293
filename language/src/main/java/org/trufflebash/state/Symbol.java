package org.trufflebash.state;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** An interned name. Nodes hold symbols as constants and reach a shell's bindings by slot, with no hash look-up. */
public final class Symbol {
    private final String name;
    private final int slot;
    private final boolean watched;
    private final Symbols table;

    /** Whether any shell has ever exported a variable of this name. */
    @CompilationFinal
    private volatile boolean exported;

    Symbol(Symbols table, String name, int slot) {
        this.table = table;
        this.name = name;
        this.slot = slot;
        this.watched = WatchedVariables.includes(name);
    }

    public String name() {
        return name;
    }

    int slot() {
        return slot;
    }

    void noteExported() {
        if (!exported) {
            register();
        }
    }

    @TruffleBoundary
    private synchronized void register() {
        if (!exported) {
            table.addExported(this);
            exported = true;
        }
    }

    /** Tells whether the shell reacts when the variable of this name changes. */
    public boolean isWatched() {
        return watched;
    }

    @Override
    public String toString() {
        return name;
    }
}
