package org.trufflebash.state;

/** An interned name. Nodes hold symbols as constants and reach a shell's bindings by slot, with no hash look-up. */
public final class Symbol {
    private final String name;
    private final int slot;
    private final boolean watched;

    Symbol(String name, int slot) {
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

    /** Tells whether the shell reacts when the variable of this name changes. */
    public boolean isWatched() {
        return watched;
    }

    @Override
    public String toString() {
        return name;
    }
}
