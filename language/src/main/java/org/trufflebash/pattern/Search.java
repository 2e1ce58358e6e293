package org.trufflebash.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.text.Encoding;

/**
 * One run of an automaton over a text. It follows the preferred path first and backtracks, so of the paths to the best
 * end it finds the one whose groups glibc reports. A pattern that offers no real choice runs in a single pass.
 */
final class Search {
    /** Which of the possible ends of a match is wanted. */
    enum Goal {
        LONGEST,
        SHORTEST,
        END_OF_TEXT,
        ALL
    }

    static final int FAILED = -1;
    private static final int[] EMPTY = {};
    private static final int ENTRY_SIZE = 3;
    private static final int LONG_RUN = 4096;

    private final Automaton automaton;
    private final Encoding encoding;
    private final String text;
    private final Goal goal;
    private final int base;
    private final int[] captures;
    private int[] bestCaptures = EMPTY;
    private int bestEnd = FAILED;

    /** Untried choices as (branch, first offset, last offset), and captures to restore as (~slot, value, unused). */
    private int[] stack = EMPTY;

    private int depth;
    private int resumeOffset;
    private int steps;
    private @Nullable Visits visits;
    private @Nullable BitSet allEnds;
    private @Nullable Map<Long, BitSet> complementedEnds;

    /** Prepares to try matches that start at {@code base} or later, recording {@code groups} groups. */
    Search(Automaton automaton, String text, Goal goal, int base, int groups) {
        this.automaton = automaton;
        this.encoding = automaton.encoding;
        this.text = text;
        this.goal = goal;
        this.base = base;
        this.captures = groups == 0 ? EMPTY : new int[2 * groups];
    }

    /** Returns the start of the leftmost match, or {@link #FAILED}. */
    int leftmost() {
        int start = automaton.first.skip(text, base);
        while (start <= text.length() && endFrom(start) == FAILED) {
            if (automaton.isAnchored()) {
                return FAILED;
            }
            start = automaton.first.skip(text, Boundaries.after(text, start, encoding));
        }
        return start <= text.length() ? start : FAILED;
    }

    /** Returns the end of the match at {@code start}. After a failure, the search can go on at another start. */
    int endFrom(int start) {
        Arrays.fill(captures, FAILED);
        explore(automaton.entry, start);
        return bestEnd;
    }

    int end() {
        return bestEnd;
    }

    /** Returns the start and end of each group, leaving those of group 0 to the caller. */
    int[] captures() {
        return bestCaptures;
    }

    private void explore(State entry, int start) {
        State state = entry;
        int offset = start;
        while (state != null) {
            Checkpoint.pass(steps++);
            offset = advance(state, offset);
            if (offset != FAILED) {
                state = state.next;
            } else {
                state = backtrack();
                offset = resumeOffset;
            }
        }
    }

    private int advance(State state, int offset) {
        return switch (state.kind) {
            case CHARACTER -> state.set.match(text, offset, encoding);
            case RUN -> run(state, offset);
            case FORK -> fork(state, offset);
            case SAVE -> save(state.operand, offset);
            case ANCHOR -> state.anchor.holds(text, offset, encoding) ? offset : FAILED;
            case BACK_REFERENCE -> repeatGroup(state.operand, offset);
            case COMPLEMENT -> complement(state, offset);
            case ACCEPT -> accept(offset);
        };
    }

    private int run(State state, int offset) {
        if (state.possessive && (goal == Goal.LONGEST || goal == Goal.END_OF_TEXT)) {
            int end = state.set.span(text, offset, encoding);
            if (end - offset > LONG_RUN) {
                Checkpoint.pass();
            }
            return end;
        }
        int end = FAILED;
        for (int next = offset; next != FAILED && visit(state, next); next = state.set.match(text, next, encoding)) {
            end = next;
        }
        if (end > offset) {
            push(state.branch, offset, Boundaries.before(text, end, encoding));
        }
        return end;
    }

    private int fork(State state, int offset) {
        if (!visit(state, offset)) {
            return FAILED;
        }
        push(state.branch, offset, offset);
        return offset;
    }

    private int save(int slot, int offset) {
        if (depth > 0) {
            push(~slot, captures[slot], 0);
        }
        captures[slot] = offset;
        return offset;
    }

    private int repeatGroup(int group, int offset) {
        int end = captures[2 * group + 1];
        int position = offset;
        for (int i = captures[2 * group]; i < end && position != FAILED; i += encoding.width(text, i)) {
            Checkpoint.pass(steps++);
            boolean same = position < text.length() && foldedAt(i) == foldedAt(position);
            position = same ? position + encoding.width(text, position) : FAILED;
        }
        return end == FAILED ? FAILED : position;
    }

    private int foldedAt(int offset) {
        return automaton.folding.apply(encoding.codePointAt(text, offset));
    }

    /** Leaves each end that the body cannot reach as a choice. */
    private int complement(State state, int offset) {
        if (visit(state, offset)) {
            BitSet excluded = endsOfBody(state, offset);
            for (int end = offset; end <= text.length(); end = Boundaries.after(text, end, encoding)) {
                Checkpoint.pass(steps++);
                if (!excluded.get(end)) {
                    push(state.branch, end, end);
                }
            }
        }
        return FAILED;
    }

    private BitSet endsOfBody(State state, int offset) {
        if (complementedEnds == null) {
            complementedEnds = new HashMap<>();
        }
        Long key = (long) offset * automaton.branches.length + state.branch;
        BitSet ends = complementedEnds.get(key);
        if (ends == null) {
            ends = new BitSet();
            Search inner = new Search(automaton, text, Goal.ALL, offset, 0);
            inner.allEnds = ends;
            inner.complementedEnds = complementedEnds;
            inner.explore(state.other, offset);
            Checkpoint.pass();
            Checkpoint.reserve(ends.size() / Byte.SIZE);
            complementedEnds.put(key, ends);
        }
        return ends;
    }

    /** Notes a match, then fails so that the search goes on to better ones. */
    private int accept(int offset) {
        if (allEnds != null) {
            allEnds.set(offset);
        } else if (goal == Goal.SHORTEST) {
            bestEnd = bestEnd == FAILED ? offset : Math.min(bestEnd, offset);
        } else if (offset == text.length() || (goal == Goal.LONGEST && offset > bestEnd)) {
            if (offset == text.length()) {
                depth = 0;
            }
            bestEnd = offset;
            bestCaptures = depth == 0 ? captures : captures.clone();
        }
        return FAILED;
    }

    /** Returns the state of the latest untried choice and sets {@link #resumeOffset}, or null if none is left. */
    private @Nullable State backtrack() {
        while (depth > 0) {
            depth -= ENTRY_SIZE;
            int branch = stack[depth];
            if (branch < 0) {
                captures[~branch] = stack[depth + 1];
                continue;
            }
            resumeOffset = stack[depth + 2];
            if (resumeOffset > stack[depth + 1]) {
                stack[depth + 2] = Boundaries.before(text, resumeOffset, encoding);
                depth += ENTRY_SIZE;
            }
            State state = automaton.branches[branch];
            return state.kind == State.Kind.FORK ? state.other : state.next;
        }
        return null;
    }

    private boolean visit(State state, int offset) {
        Checkpoint.pass(steps++);
        if (visits == null) {
            visits = new Visits(automaton, base);
        }
        return visits.add(state, offset, captures);
    }

    private void push(int first, int second, int third) {
        if (depth == stack.length) {
            Checkpoint.reserve((long) Integer.BYTES * depth);
            stack = Arrays.copyOf(stack, Math.max(2 * depth, 8 * ENTRY_SIZE));
        }
        stack[depth] = first;
        stack[depth + 1] = second;
        stack[depth + 2] = third;
        depth += ENTRY_SIZE;
    }
}
