package org.trufflebash.state.command;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.AssociativeArray;

/** The remembered locations of external commands. */
public final class CommandHash implements Facet {
    private static final int BUCKETS = 256;

    /** A location, and how often it was used. */
    public record Entry(String path, int hits) {}

    private Map<String, Entry> entries;
    private boolean shared;

    private CommandHash(Map<String, Entry> entries, boolean shared) {
        this.entries = entries;
        this.shared = shared;
    }

    public static CommandHash of(Shell shell) {
        return shell.facets().get(CommandHash.class, () -> new CommandHash(new LinkedHashMap<>(), false));
    }

    public @Nullable Entry get(String name) {
        return entries.get(name);
    }

    public void put(String name, String path, int hits) {
        writable().put(name, new Entry(path, hits));
    }

    public void remove(String name) {
        writable().remove(name);
    }

    public void clear() {
        entries = new LinkedHashMap<>();
        shared = false;
    }

    /** Returns the locations by name, in the order that bash lists them. */
    public AssociativeArray paths() {
        AssociativeArray paths = new AssociativeArray(BUCKETS);
        entries.forEach((name, entry) -> paths.set(name, entry.path()));
        return paths;
    }

    @Override
    public Facet forSubshell() {
        shared = true;
        return new CommandHash(entries, true);
    }

    @Override
    public void variableChanged(Shell shell, String name) {
        if (name.equals("PATH")) {
            clear();
        }
    }

    private Map<String, Entry> writable() {
        if (shared) {
            entries = new LinkedHashMap<>(entries);
            shared = false;
        }
        return entries;
    }
}
