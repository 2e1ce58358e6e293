package org.trufflebash.state.symbol;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Feature;
import org.trufflebash.state.variable.WatchedVariables;

/** An interned name. Nodes hold symbols as constants and reach a shell's bindings by slot, with no hash look-up. */
public final class Symbol {
    private final String name;
    private final int slot;
    private final boolean watched;
    private final Symbols table;

    /**
     * That the name of a command is a function, or that a variable is a nameref, an integer or an associative array. It
     * is made when a node first asks, which for most of the names that a script generates is never.
     */
    @CompilationFinal
    private @Nullable Feature special;

    private boolean hasBeenSpecial;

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

    public int slot() {
        return slot;
    }

    /** Call this before the name becomes a function, a nameref, an integer or an associative array. */
    public void noteSpecial() {
        if (!hasBeenSpecial) {
            becomeSpecial();
        }
    }

    /** Tells whether the name has been none of those in any shell, so that there is no need to look. */
    public boolean isOrdinary() {
        if (CompilerDirectives.inCompiledCode()) {
            return CompilerDirectives.isPartialEvaluationConstant(this) && special != null && special.isRuledOut();
        }
        return !hasBeenSpecial && (special != null || prepareFeature());
    }

    @TruffleBoundary
    private synchronized boolean prepareFeature() {
        if (!hasBeenSpecial && special == null) {
            special = new Feature();
        }
        return !hasBeenSpecial;
    }

    @TruffleBoundary
    private synchronized void becomeSpecial() {
        if (special != null) {
            special.noteUse();
        }
        hasBeenSpecial = true;
    }

    public void noteExported() {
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
