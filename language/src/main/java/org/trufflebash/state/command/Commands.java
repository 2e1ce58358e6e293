package org.trufflebash.state.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Feature;
import org.trufflebash.state.symbol.SlotTable;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.text.AsciiSet;

/** The names that a script has given a meaning to or taken one from: functions, aliases and disabled builtins. */
public final class Commands extends SlotTable<ShellFunction> {
    private static final Volume<ShellFunction> EMPTY = emptyVolume(new ShellFunction[1][PAGE_SIZE]);
    private static final Feature DISABLING = new Feature();
    private static final AsciiSet NOT_IN_ALIAS_NAME = new AsciiSet(" \t\n()<>;&|'\"\\`$/");

    private Aliases aliases = Aliases.NONE;

    /** Set while nobody else has seen the {@link #aliases}, which can then change in place. */
    private @Nullable Object aliasMaker;

    /** Shared with subshells, and so replaced, never changed. It is null while empty. */
    private @Nullable Set<String> disabledBuiltins;

    private boolean anyExported;

    public Commands() {
        super(EMPTY);
    }

    public Commands(Commands parent, boolean concurrent) {
        super(parent, concurrent);
        parent.aliasMaker = null;
        aliases = parent.aliases;
        disabledBuiltins = parent.disabledBuiltins;
        anyExported = parent.anyExported;
    }

    public @Nullable ShellFunction function(Symbol name) {
        return name.isOrdinary() ? null : get(name);
    }

    /** Returns all functions, sorted by name. */
    public List<ShellFunction> functions() {
        TreeMap<String, ShellFunction> sorted = new TreeMap<>();
        for (ShellFunction function : values()) {
            sorted.put(function.name(), function);
        }
        return new ArrayList<>(sorted.values());
    }

    public List<ShellFunction> exportedFunctions() {
        if (!anyExported) {
            return List.of();
        }
        List<ShellFunction> exported = values();
        exported.removeIf(function -> !function.has(Attribute.EXPORT));
        return exported;
    }

    /** Defines a function, or with null removes it. */
    @TruffleBoundary
    public void setFunction(Symbol name, @Nullable ShellFunction function) {
        anyExported |= function != null && function.has(Attribute.EXPORT);
        name.noteSpecial();
        put(name, function);
    }

    /** Returns the aliases of this moment. */
    public Map<String, String> aliases() {
        aliasMaker = null;
        return aliases;
    }

    public AssociativeArray aliasTable() {
        return aliases.table();
    }

    public boolean hasAliases() {
        return aliases.size() > 0;
    }

    public static boolean isAliasName(String name) {
        return !NOT_IN_ALIAS_NAME.occursIn(name);
    }

    /** Defines an alias, or with null removes it. */
    public void setAlias(String name, @Nullable String value) {
        if (aliasMaker == null) {
            aliasMaker = new Object();
        }
        aliases = aliases.with(name, value, aliasMaker);
    }

    public void removeAliases() {
        aliases = Aliases.NONE;
    }

    public boolean isDisabled(String builtin) {
        return disabledBuiltins != null && contains(disabledBuiltins, builtin);
    }

    public boolean hasDisabledBuiltins() {
        return !(CompilerDirectives.inCompiledCode() && DISABLING.isRuledOut()) && disabledBuiltins != null;
    }

    public void setEnabled(String builtin, boolean enabled) {
        DISABLING.noteUse();
        Set<String> changed = disabledBuiltins == null ? new HashSet<>() : new HashSet<>(disabledBuiltins);
        if (enabled) {
            changed.remove(builtin);
        } else {
            changed.add(builtin);
        }
        disabledBuiltins = changed.isEmpty() ? null : changed;
    }

    @TruffleBoundary
    private static boolean contains(Set<String> names, String name) {
        return names.contains(name);
    }
}
