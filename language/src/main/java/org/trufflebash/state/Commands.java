package org.trufflebash.state;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names that a script has given a meaning to or taken one from: functions, aliases and disabled builtins. */
public final class Commands {
    static final Commands NONE = new Commands(new ShellFunction[0], Map.of(), Set.of());

    private final @Nullable ShellFunction[] functions;
    private final Map<String, String> aliases;
    private final Set<String> disabledBuiltins;
    private final boolean anyDisabled;

    private Commands(@Nullable ShellFunction[] functions, Map<String, String> aliases, Set<String> disabledBuiltins) {
        this.functions = functions;
        this.aliases = aliases;
        this.disabledBuiltins = disabledBuiltins;
        this.anyDisabled = !disabledBuiltins.isEmpty();
    }

    public @Nullable ShellFunction function(Symbol name) {
        return name.slot() < functions.length ? functions[name.slot()] : null;
    }

    /** Returns all functions, sorted by name. */
    public List<ShellFunction> functions() {
        TreeMap<String, ShellFunction> sorted = new TreeMap<>();
        for (ShellFunction function : functions) {
            if (function != null) {
                sorted.put(function.name(), function);
            }
        }
        return new ArrayList<>(sorted.values());
    }

    List<ShellFunction> exportedFunctions() {
        List<ShellFunction> exported = new ArrayList<>(0);
        for (ShellFunction function : functions) {
            if (function != null && function.has(Attribute.EXPORT)) {
                exported.add(function);
            }
        }
        return exported;
    }

    /** Defines a function, or with null removes it. */
    @TruffleBoundary
    public Commands withFunction(Symbol name, @Nullable ShellFunction function) {
        @Nullable ShellFunction[] changed = Arrays.copyOf(functions, Math.max(functions.length, name.slot() + 1));
        changed[name.slot()] = function;
        return new Commands(changed, aliases, disabledBuiltins);
    }

    public Map<String, String> aliases() {
        return aliases;
    }

    public static boolean isAliasName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (" \t\n()<>;&|'\"\\`$/".indexOf(name.charAt(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Defines an alias, or with null removes it. */
    public Commands withAlias(String name, @Nullable String value) {
        Map<String, String> changed = new LinkedHashMap<>(aliases);
        if (value == null) {
            changed.remove(name);
        } else {
            changed.put(name, value);
        }
        return new Commands(functions, Collections.unmodifiableMap(changed), disabledBuiltins);
    }

    public Commands withoutAliases() {
        return new Commands(functions, Map.of(), disabledBuiltins);
    }

    public boolean isDisabled(String builtin) {
        return anyDisabled && isListed(builtin);
    }

    public Commands withBuiltin(String name, boolean enabled) {
        Set<String> changed = new HashSet<>(disabledBuiltins);
        if (enabled) {
            changed.remove(name);
        } else {
            changed.add(name);
        }
        return new Commands(functions, aliases, changed);
    }

    @TruffleBoundary
    private boolean isListed(String builtin) {
        return disabledBuiltins.contains(builtin);
    }
}
