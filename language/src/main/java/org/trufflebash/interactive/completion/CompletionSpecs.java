package org.trufflebash.interactive.completion;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.Values;

/** The completion specifications of a shell, by command name. */
public final class CompletionSpecs implements Facet {
    /** The names of {@code -D}, {@code -E} and {@code -I}, which scripts see in messages and as the command. */
    public static final String DEFAULT = "_DefaultCmD_";

    public static final String EMPTY_LINE = "_EmptycmD_";
    public static final String INITIAL_WORD = "_InitialWorD_";

    private static final int BUCKETS = 512;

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

    /** Returns the names in the order of bash's hash table. */
    public List<String> names() {
        AssociativeArray table = new AssociativeArray(BUCKETS);
        specs.keySet().forEach(name -> table.set(name, name));
        return Values.texts(table.values(), 0);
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
}
