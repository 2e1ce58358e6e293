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
 * An unchanging map of aliases, in the order of their definition. It is a search tree by scrambled hash code, so that a
 * changed copy shares all but a few nodes with it.
 */
public final class Aliases extends AbstractMap<String, String> {
    public static final Aliases NONE = new Aliases(null, 0, new Birth(0, 0));

    private static final int SCRAMBLER = 0x9E3779B9;

    private static final int FIRST_BUCKET_COUNT = 64;

    /** When an alias was defined, and the most aliases that there had been by then. */
    private record Birth(int time, int peak) {}

    /** A removed alias keeps its node, without a value. */
    private record Node(
            int hash,
            String name,
            @Nullable String value,
            Birth birth,
            @Nullable Node left,
            @Nullable Node right) {}

    private final @Nullable Node root;
    private final int size;
    private final Birth latest;

    /** A map that was found to be equal. Cached code is compared with the same map at each use. */
    private @Nullable Object twin;

    private Aliases(@Nullable Node root, int size, Birth latest) {
        this.root = root;
        this.size = size;
        this.latest = latest;
    }

    /** Defines an alias, or with null removes it. */
    Aliases with(String name, @Nullable String value) {
        int growth = (value == null ? 0 : 1) - (containsKey(name) ? 1 : 0);
        Birth later = new Birth(latest.time + 1, Math.max(latest.peak, size + growth));
        return new Aliases(insert(root, hash(name), name, value, later), size + growth, later);
    }

    private static Node insert(@Nullable Node node, int hash, String name, @Nullable String value, Birth now) {
        if (node == null) {
            return new Node(hash, name, value, now, null, null);
        }
        int order = compare(hash, name, node);
        if (order == 0) {
            return new Node(hash, name, value, node.value == null ? now : node.birth, node.left, node.right);
        }
        Node left = order < 0 ? insert(node.left, hash, name, value, now) : node.left;
        Node right = order > 0 ? insert(node.right, hash, name, value, now) : node.right;
        return new Node(node.hash, node.name, node.value, node.birth, left, right);
    }

    private static int hash(String name) {
        return name.hashCode() * SCRAMBLER;
    }

    private static int compare(int hash, String name, Node node) {
        return hash < node.hash ? -1 : hash > node.hash ? 1 : name.compareTo(node.name);
    }

    @Override
    public @Nullable String get(@Nullable Object key) {
        if (!(key instanceof String name)) {
            return null;
        }
        int hash = hash(name);
        for (Node node = root; node != null; ) {
            int order = compare(hash, name, node);
            if (order == 0) {
                return node.value;
            }
            node = order < 0 ? node.left : node.right;
        }
        return null;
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
        for (Node node : oldestFirst()) {
            entries.add(Map.entry(node.name, Objects.requireNonNull(node.value)));
        }
        return entries;
    }

    /** Returns the aliases in the order of bash's table, which depends on when that has grown. */
    AssociativeArray table() {
        AssociativeArray table = new AssociativeArray(FIRST_BUCKET_COUNT);
        for (Node node : oldestFirst()) {
            table.growPast(node.birth.peak - 1);
            table.set(node.name, Objects.requireNonNull(node.value));
        }
        table.growPast(latest.peak - 1);
        return table;
    }

    private List<Node> oldestFirst() {
        List<Node> nodes = new ArrayList<>(size);
        collect(root, nodes);
        nodes.sort(Comparator.comparingInt(node -> node.birth.time));
        return nodes;
    }

    private static void collect(@Nullable Node node, List<Node> nodes) {
        if (node != null) {
            if (node.value != null) {
                nodes.add(node);
            }
            collect(node.left, nodes);
            collect(node.right, nodes);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other == this || (other != null && other == twin)) {
            return true;
        } else if (other instanceof Map<?, ?> map && map.size() == size && isIn(root, map)) {
            twin = other;
            return true;
        }
        return false;
    }

    private static boolean isIn(@Nullable Node node, Map<?, ?> map) {
        return node == null
                || (Objects.equals(node.value, map.get(node.name)) && isIn(node.left, map) && isIn(node.right, map));
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
