package org.trufflebash.builtins.interactive.completion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;

/** The completion specifications of a shell, by command name. */
public final class CompletionSpecs implements Facet {
    /** The names of {@code -D}, {@code -E} and {@code -I}, which scripts see in messages and as the command. */
    public static final String DEFAULT = "_DefaultCmD_";

    public static final String EMPTY_LINE = "_EmptycmD_";
    public static final String INITIAL_WORD = "_InitialWorD_";

    private static final int BUCKETS = 512;
    private static final int FNV_OFFSET = 0x811c9dc5;
    private static final int FNV_PRIME = 0x01000193;

    /** A completion in progress, with the options that {@code compopt} can still change. */
    public record Running(CommandLine line, Set<CompletionOption> options) {}

    private Map<String, CompletionSpec> specs = new LinkedHashMap<>();
    private boolean shared;
    private @Nullable Running running;

    public static CompletionSpecs of(Shell shell) {
        return shell.facets().get(CompletionSpecs.class, CompletionSpecs::new);
    }

    public @Nullable CompletionSpec get(String name) {
        return specs.get(name);
    }

    public void put(String name, CompletionSpec spec) {
        own().put(name, spec);
    }

    /** Changes a specification for all the names that one {@code complete} command gave it to. */
    @SuppressWarnings("ReferenceEquality")
    public void replace(CompletionSpec old, CompletionSpec changed) {
        own().replaceAll((_, spec) -> spec == old ? changed : spec);
    }

    public void remove(String name) {
        own().remove(name);
    }

    /** Returns the names in the order of bash's hash table, where the newest of a bucket comes first. */
    public List<String> names() {
        List<String> names = new ArrayList<>(specs.keySet());
        Collections.reverse(names);
        names.sort(Comparator.comparingInt(CompletionSpecs::bucket));
        return names;
    }

    public @Nullable Running running() {
        return running;
    }

    void setRunning(@Nullable Running running) {
        this.running = running;
    }

    @Override
    public Facet forSubshell() {
        CompletionSpecs copy = new CompletionSpecs();
        shared = true;
        copy.shared = true;
        copy.specs = specs;
        if (running != null) {
            copy.running = new Running(running.line(), new HashSet<>(running.options()));
        }
        return copy;
    }

    private Map<String, CompletionSpec> own() {
        if (shared) {
            specs = new LinkedHashMap<>(specs);
            shared = false;
        }
        return specs;
    }

    private static int bucket(String name) {
        int hash = FNV_OFFSET;
        for (int i = 0; i < name.length(); i++) {
            hash = (hash * FNV_PRIME) ^ (byte) name.charAt(i);
        }
        return hash & (BUCKETS - 1);
    }
}
