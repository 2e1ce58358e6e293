package org.trufflebash.state.command;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.value.AssociativeArray;

/**
 * An unchanging map of aliases, in the order of their definition. It is a trie of hash codes, so that a changed copy
 * shares all but a few branches with it.
 */
public final class Aliases extends AbstractMap<String, String> {
    public static final Aliases NONE = new Aliases(null, 0, 0, 0);

    private static final int DIGIT_BITS = 4;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
    private static final int FIRST_BUCKET_COUNT = 64;

    private sealed interface Trie {}

    @SuppressWarnings("ArrayRecordComponent") // Branches are never compared.
    private record Branch(@Nullable Trie[] children, Object maker) implements Trie {}

    /**
     * An alias. One that was removed stays, without a value.
     *
     * @param time when it was defined
     * @param peak the most aliases that there had been by then
     * @param next another whose name has the same hash code
     */
    private record Alias(
            String name,
            @Nullable String value,
            int time,
            int peak,
            @Nullable Alias next) implements Trie {}

    private final @Nullable Trie root;
    private final int size;
    private final int time;
    private final int peak;

    /** A map that was found to be equal. Cached code is compared with the same map at each use. */
    private @Nullable Object twin;

    private Aliases(@Nullable Trie root, int size, int time, int peak) {
        this.root = root;
        this.size = size;
        this.time = time;
        this.peak = peak;
    }

    /**
     * Defines an alias, or with null removes it. What was made for the same {@code maker} is changed in place, so the
     * caller takes a new one whenever it has handed a map out.
     */
    Aliases with(String name, @Nullable String value, Object maker) {
        Alias old = find(name);
        int count = size + (value == null ? 0 : 1) - (old == null ? 0 : 1);
        int most = Math.max(peak, count);
        Alias alias = new Alias(name, value, old == null ? time : old.time, old == null ? most : old.peak, null);
        return new Aliases(insert(root, alias, name.hashCode(), 0, maker), count, time + 1, most);
    }

    private static Trie insert(@Nullable Trie trie, Alias alias, int hash, int shift, Object maker) {
        if (trie == null) {
            return alias;
        } else if (trie instanceof Alias chain && chain.name.hashCode() == hash) {
            return replace(chain, alias);
        }
        Branch branch = trie instanceof Branch own && own.maker == maker ? own : branchFor(trie, shift, maker);
        int digit = digit(hash, shift);
        branch.children[digit] = insert(branch.children[digit], alias, hash, shift + DIGIT_BITS, maker);
        return branch;
    }

    /** Returns a new branch with the same aliases. */
    private static Branch branchFor(Trie trie, int shift, Object maker) {
        @Nullable Trie[] children = new Trie[DIGIT_MASK + 1];
        if (trie instanceof Branch branch) {
            System.arraycopy(branch.children, 0, children, 0, children.length);
        } else {
            children[digit(((Alias) trie).name.hashCode(), shift)] = trie;
        }
        return new Branch(children, maker);
    }

    private static Alias replace(Alias chain, Alias alias) {
        Alias result = alias;
        for (Alias other = chain; other != null; other = other.next) {
            result = other.name.equals(alias.name)
                    ? result
                    : new Alias(other.name, other.value, other.time, other.peak, result);
        }
        return result;
    }

    private static int digit(int hash, int shift) {
        return (hash >>> shift) & DIGIT_MASK;
    }

    private @Nullable Alias find(String name) {
        Trie trie = root;
        int hash = name.hashCode();
        for (int shift = 0; trie instanceof Branch branch; shift += DIGIT_BITS) {
            trie = branch.children[digit(hash, shift)];
        }
        Alias alias = (Alias) trie;
        while (alias != null && !alias.name.equals(name)) {
            alias = alias.next;
        }
        return alias == null || alias.value == null ? null : alias;
    }

    @Override
    public @Nullable String get(@Nullable Object key) {
        Alias alias = key instanceof String name ? find(name) : null;
        return alias == null ? null : alias.value;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        Set<Entry<String, String>> entries = new LinkedHashSet<>();
        for (Alias alias : oldestFirst()) {
            entries.add(Map.entry(alias.name, Objects.requireNonNull(alias.value)));
        }
        return entries;
    }

    /** Returns the aliases in the order of bash's table, which depends on when that has grown. */
    AssociativeArray table() {
        AssociativeArray table = new AssociativeArray(FIRST_BUCKET_COUNT);
        for (Alias alias : oldestFirst()) {
            table.growPast(alias.peak - 1);
            table.set(alias.name, Objects.requireNonNull(alias.value));
        }
        table.growPast(peak - 1);
        return table;
    }

    private List<Alias> oldestFirst() {
        List<Alias> all = collect(root, new ArrayList<>(size));
        all.sort(Comparator.comparingInt(Alias::time));
        return all;
    }

    private static List<Alias> collect(@Nullable Trie trie, List<Alias> all) {
        if (trie instanceof Branch branch) {
            for (Trie child : branch.children) {
                collect(child, all);
            }
        } else if (trie instanceof Alias alias) {
            if (alias.value != null) {
                all.add(alias);
            }
            collect(alias.next, all);
        }
        return all;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other == this || (other != null && other == twin)) {
            return true;
        } else if (other instanceof Map<?, ?> map && map.size() == size && isIn(map)) {
            twin = other;
            return true;
        }
        return false;
    }

    private boolean isIn(Map<?, ?> map) {
        for (Alias alias : collect(root, new ArrayList<>(size))) {
            if (!Objects.equals(alias.value, map.get(alias.name))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
