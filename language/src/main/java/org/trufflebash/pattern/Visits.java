package org.trufflebash.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;

/** The choices that a search has already been offered. Never taking one twice is what keeps the time polynomial. */
final class Visits {
    private static final int KEY_BYTES = 200;

    private final Automaton automaton;
    private final int base;
    private long[] bits = new long[4];
    private @Nullable Set<List<Integer>> withCaptures;

    /** Serves positions from {@code base} on, and grows only as far as the search gets. */
    Visits(Automaton automaton, int base) {
        this.automaton = automaton;
        this.base = base;
    }

    /** Records a visit, and tells whether it is the first. */
    boolean add(State state, int offset, int[] captures) {
        if (automaton.referencedGroups != 0) {
            return addWithCaptures(state, offset, captures);
        }
        long index = (long) (offset - base) * automaton.branches.length + state.branch;
        int word = (int) Math.min(index / Long.SIZE, Integer.MAX_VALUE / 2);
        if (word >= bits.length) {
            Checkpoint.reserve(Long.BYTES * (2L * word - bits.length));
            bits = Arrays.copyOf(bits, 2 * word + 1);
        }
        long before = bits[word];
        bits[word] = before | (1L << index);
        return bits[word] != before;
    }

    /** With back-references, what can follow also depends on the text of the groups that they name. */
    private boolean addWithCaptures(State state, int offset, int[] captures) {
        List<Integer> key = new ArrayList<>();
        key.add(state.branch);
        key.add(offset);
        for (int slot = 0; slot < Math.min(captures.length, 2 * Integer.SIZE); slot++) {
            if (((automaton.referencedGroups >>> (slot / 2)) & 1) != 0) {
                key.add(captures[slot]);
            }
        }
        if (withCaptures == null) {
            withCaptures = new HashSet<>();
        }
        boolean first = withCaptures.add(key);
        if (first) {
            Checkpoint.pass(withCaptures.size(), KEY_BYTES);
        }
        return first;
    }
}
