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

    /** For the name of a command, that it is a function. */
    private final @Nullable Feature function;

    /** Whether any shell has ever exported a variable of this name. */
    @CompilationFinal
    private volatile boolean exported;

    Symbol(Symbols table, String name, int slot, boolean command) {
        function = command ? new Feature() : null;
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

    public void noteFunction() {
        if (function != null) {
            function.noteUse();
        }
    }

    public boolean isNeverFunction() {
        return CompilerDirectives.isPartialEvaluationConstant(this) && function != null && function.isRuledOut();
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
