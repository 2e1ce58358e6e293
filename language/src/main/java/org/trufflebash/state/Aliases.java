package org.trufflebash.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import java.util.TreeMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.AbstractMap;
import java.util.Set;
/**
 * An unchanging map of aliases, in the order of their definition. It is a search tree by scrambled hash code, so that a
 * changed copy shares all but a few nodes with it.
 */
final class Aliases extends AbstractMap<String, String> {
    static final Aliases NONE = new Aliases(null, 0, 0);

    private static final int SCRAMBLER = 0x9E3779B9;

    /** A removed alias keeps its node, without a value. */
    private record Node(String name, @Nullable String value, int age, @Nullable Node left, @Nullable Node right) {}

    private final @Nullable Node root;
    private final int size;
    private final int changes;

    /** A map that was found to be equal. Cached code is compared with the same map at each use. */
    private @Nullable Object twin;

    private Aliases(@Nullable Node root, int size, int changes) {
        this.root = root;
        this.size = size;
        this.changes = changes;
    }

    /** Defines an alias, or with null removes it. */
    Aliases with(String name, @Nullable String value) {
        int growth = (value == null ? 0 : 1) - (containsKey(name) ? 1 : 0);
        return new Aliases(insert(root, name, value), size + growth, changes + 1);
    }

    private Node insert(@Nullable Node node, String name, @Nullable String value) {
        if (node == null) {
            return new Node(name, value, changes, null, null);
        }
        int order = compare(name, node.name);
        if (order == 0) {
            return new Node(name, value, node.value == null ? changes : node.age, node.left, node.right);
        }
        return order < 0
                ? new Node(node.name, node.value, node.age, insert(node.left, name, value), node.right)
                : new Node(node.name, node.value, node.age, node.left, insert(node.right, name, value));
    }

    private static int compare(String first, String second) {
        int order = Integer.compare(first.hashCode() * SCRAMBLER, second.hashCode() * SCRAMBLER);
        return order != 0 ? order : first.compareTo(second);
    }

    @Override
    public @Nullable String get(@Nullable Object key) {
        for (Node node = root; node != null && key instanceof String name; ) {
            int order = compare(name, node.name);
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
        Map<Integer, Entry<String, String>> byAge = new TreeMap<>();
        collect(root, byAge);
        return new LinkedHashSet<>(byAge.values());
    }

    private static void collect(@Nullable Node node, Map<Integer, Entry<String, String>> byAge) {
        if (node != null) {
            if (node.value != null) {
                byAge.put(node.age, Map.entry(node.name, node.value));
            }
            collect(node.left, byAge);
            collect(node.right, byAge);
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
