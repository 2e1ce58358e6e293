package org.trufflebash.state.symbol;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;

/** The names known to all shells that share code. Variables and commands have separate slots. */
public final class Symbols {
    private static final int SYMBOL_BYTES = 176;

    private final Table variables = new Table();
    private final Table commands = new Table();
    private final Map<String, NumberedNames> numbered = new ConcurrentHashMap<>();
    private volatile Symbol[] exported = {};
    private final Symbol ifs = variable("IFS");
    private final Symbol regexMatch = variable("BASH_REMATCH");
    private final Symbol lastArgument = variable("_");

    @TruffleBoundary
    public Symbol variable(String name) {
        return variables.intern(name);
    }

    @TruffleBoundary
    public Symbol command(String name) {
        return commands.intern(name);
    }

    @TruffleBoundary
    public NumberedNames numbered(String prefix) {
        NumberedNames names = numbered.get(prefix);
        if (names != null) {
            return names;
        }
        // A prefix counts as a name, since it is kept as long.
        variable(prefix);
        return numbered.computeIfAbsent(prefix, _ -> new NumberedNames(this, prefix));
    }

    /** Looks a variable name up without interning it, so that probing for names costs no slots. */
    @TruffleBoundary
    public @Nullable Symbol findVariable(String name) {
        return variables.byName.get(name);
    }

    @TruffleBoundary
    public @Nullable Symbol findCommand(String name) {
        return commands.byName.get(name);
    }

    /** Returns how many names there are. None is ever forgotten. */
    public int count() {
        return variables.byName.size() + commands.byName.size();
    }

    /** Returns the names that any shell has exported, by rising slot. The caller must not change them. */
    public Symbol[] exported() {
        return exported;
    }

    synchronized void addExported(Symbol symbol) {
        Symbol[] grown = Arrays.copyOf(exported, exported.length + 1);
        int at = exported.length;
        for (; at > 0 && grown[at - 1].slot() > symbol.slot(); at--) {
            grown[at] = grown[at - 1];
        }
        grown[at] = symbol;
        exported = grown;
    }

    public Symbol ifs() {
        return ifs;
    }

    public Symbol lastArgument() {
        return lastArgument;
    }

    public Symbol regexMatch() {
        return regexMatch;
    }

    private final class Table {
        private final Map<String, Symbol> byName = new ConcurrentHashMap<>(256);

        Symbol intern(String name) {
            Symbol symbol = byName.get(name);
            if (symbol != null) {
                return symbol;
            }
            Checkpoint.keep(SYMBOL_BYTES + name.length());
            return add(name);
        }

        private synchronized Symbol add(String name) {
            Symbol symbol = new Symbol(Symbols.this, name, byName.size());
            Symbol earlier = byName.putIfAbsent(name, symbol);
            return earlier != null ? earlier : symbol;
        }
    }
}
