package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.pattern.PatternNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command.Case.Terminator;

/** Finds the clause of a long {@code case}: among plain words by look-up, and among other patterns in turn. */
final class CaseTable {
    static final int NO_CLAUSE = -1;

    private static final int FEWEST_PATTERNS = 6;
    private static final int FEWEST_SORTED = 3;
    private static final int ASCII_END = 0x80;

    /** For each word of the clauses that have nothing else, the first of those with it. */
    private final Map<String, Integer> words = new HashMap<>();

    private final int[] others;
    private final CaseNode.Clause[] clauses;

    /** The results of {@link #excludedBy}, with the sign set. A race only loses one. */
    private long @Nullable [] exclusions;

    private CaseTable(CaseNode.Clause[] clauses) {
        this.clauses = clauses;
        int[] found = new int[clauses.length];
        int count = 0;
        for (int i = 0; i < clauses.length; i++) {
            if (clauses[i].isPlain()) {
                for (PatternNode pattern : clauses[i].patterns()) {
                    words.putIfAbsent(pattern.literal(), i);
                }
            } else {
                found[count++] = i;
            }
        }
        others = Arrays.copyOf(found, count);
    }

    /** Returns null if the clauses are few, or if more than one of them can run. */
    static @Nullable CaseTable of(CaseNode.Clause[] clauses) {
        int patterns = 0;
        for (CaseNode.Clause clause : clauses) {
            if (clause.terminator() != Terminator.BREAK) {
                return null;
            }
            patterns += clause.patterns().length;
        }
        return patterns < FEWEST_PATTERNS ? null : new CaseTable(clauses);
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    int find(Shell shell, String text) {
        if (shell.isOn(Option.NOCASEMATCH)) {
            return search(shell, text);
        }
        Integer listed = words.isEmpty() ? null : words.get(text);
        long excluded = others.length < FEWEST_SORTED || others.length >= Long.SIZE || text.isEmpty()
                ? 0
                : excludedBy(text.charAt(0));
        for (int i = 0; i < others.length && (listed == null || others[i] < listed); i++) {
            if ((excluded >>> i & 1) == 0 && clauses[others[i]].matches(shell, text)) {
                return others[i];
            }
        }
        return listed == null ? NO_CLAUSE : listed;
    }

    /** Returns a bit for each of the {@link #others} that no text with this first byte matches. */
    private long excludedBy(char first) {
        long[] known = exclusions;
        if (known == null) {
            known = new long[ASCII_END];
            exclusions = known;
        }
        if (first >= ASCII_END) {
            return 0;
        }
        if (known[first] == 0) {
            long bits = Long.MIN_VALUE;
            for (int i = 0; i < others.length; i++) {
                bits |= clauses[others[i]].mayStartWith(first) ? 0 : 1L << i;
            }
            known[first] = bits;
        }
        return known[first];
    }

    private int search(Shell shell, String text) {
        for (int i = 0; i < clauses.length; i++) {
            if (clauses[i].matches(shell, text)) {
                return i;
            }
        }
        return NO_CLAUSE;
    }
}
