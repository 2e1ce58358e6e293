package org.trufflebash.pattern;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.pattern.State.Kind;
import org.trufflebash.text.Encoding;

/** The nondeterministic automaton of an expression, which a {@link Search} runs. */
final class Automaton {
    final State entry;

    /** The states that offer a choice, by {@link State#branch}. */
    final State[] branches;

    final Lookahead first;
    final Encoding encoding;
    final Folding folding;

    /** One bit for each group that a back-reference names. */
    final int referencedGroups;

    Automaton(Expression expression, Folding folding, Encoding encoding) {
        Builder builder = new Builder(folding);
        this.entry = builder.build(expression, new State(Kind.ACCEPT));
        this.branches = builder.branches.toArray(new State[0]);
        this.referencedGroups = builder.referencedGroups;
        this.first = new Lookahead(entry);
        if (encoding.overlapsAscii()) {
            first.stopAtWide();
        }
        this.folding = folding;
        this.encoding = encoding;
        for (State state : branches) {
            Checkpoint.pass(state.branch);
            state.possessive = state.kind == Kind.RUN && !new Lookahead(state.next).overlaps(state.set);
        }
    }

    /** Tells whether a match can start only at the start of the text. */
    boolean isAnchored() {
        return entry.kind == Kind.ANCHOR && entry.anchor == Anchor.START;
    }

    /** Builds states from the last to the first, so that each knows its successor. */
    private static final class Builder {
        private static final int STATE_BYTES = 100;

        private final List<State> branches = new ArrayList<>();
        private final Folding folding;
        private int referencedGroups;
        private int states;

        Builder(Folding folding) {
            this.folding = folding;
        }

        State build(Expression expression, State next) {
            if (expression instanceof Expression.Literal literal) {
                return consume(Kind.CHARACTER, CharacterSet.of(literal.codePoint(), folding), next);
            } else if (expression instanceof Expression.OneOf oneOf) {
                return consume(Kind.CHARACTER, oneOf.set(), next);
            } else if (expression instanceof Expression.Sequence sequence) {
                return sequence(sequence.items(), next);
            } else if (expression instanceof Expression.Choice choice) {
                return choice(choice.alternatives(), next);
            } else if (expression instanceof Expression.Repeat repeat) {
                return repeat(repeat, next);
            } else if (expression instanceof Expression.Group group) {
                State close = numbered(Kind.SAVE, 2 * group.number() + 1, next);
                return numbered(Kind.SAVE, 2 * group.number(), build(group.body(), close));
            } else if (expression instanceof Expression.BackReference reference) {
                referencedGroups |= 1 << reference.number();
                return numbered(Kind.BACK_REFERENCE, reference.number(), next);
            } else if (expression instanceof Expression.Complement complement) {
                State state = state(Kind.COMPLEMENT, next);
                state.other = build(complement.body(), new State(Kind.ACCEPT));
                return state;
            }
            State state = state(Kind.ANCHOR, next);
            state.anchor = ((Expression.At) expression).anchor();
            return state;
        }

        private State sequence(List<Expression> items, State next) {
            State state = next;
            for (int i = items.size() - 1; i >= 0; i--) {
                state = build(items.get(i), state);
            }
            return state;
        }

        private State choice(List<Expression> alternatives, State next) {
            State state = build(alternatives.getLast(), next);
            for (int i = alternatives.size() - 2; i >= 0; i--) {
                state = fork(build(alternatives.get(i), next), state);
            }
            return state;
        }

        private State repeat(Expression.Repeat repeat, State next) {
            Expression body = repeat.body();
            boolean unbounded = repeat.max() == Expression.Repeat.UNBOUNDED;
            State state = unbounded ? loop(body, next) : optional(body, repeat.max() - repeat.min(), next);
            int copies = repeat.min();
            if (copies > 0 && state.kind == Kind.FORK && unbounded) {
                // Entering the loop at its body saves a copy, which would double with each level of ((a)+)+.
                state = state.next;
                copies--;
            }
            for (int i = 0; i < copies; i++) {
                state = build(body, state);
            }
            return state;
        }

        private State loop(Expression body, State next) {
            if (body instanceof Expression.OneOf oneOf) {
                return consume(Kind.RUN, oneOf.set(), next);
            }
            if (body instanceof Expression.Literal literal) {
                return consume(Kind.RUN, CharacterSet.of(literal.codePoint(), folding), next);
            }
            State fork = fork(next, next);
            fork.next = build(body, fork);
            return fork;
        }

        /** Like glibc, prefers more repetitions to longer ones. */
        private State optional(Expression body, int count, State next) {
            State copies = next;
            State state = next;
            for (int i = 0; i < count; i++) {
                copies = build(body, copies);
                state = fork(copies, state);
            }
            return state;
        }

        private State fork(State preferred, State other) {
            State state = state(Kind.FORK, preferred);
            state.other = other;
            return state;
        }

        private State consume(Kind kind, CharacterSet set, State next) {
            State state = state(kind, next);
            state.set = set;
            return state;
        }

        private State numbered(Kind kind, int operand, State next) {
            State state = state(kind, next);
            state.operand = operand;
            return state;
        }

        private State state(Kind kind, State next) {
            Checkpoint.pass(states++, STATE_BYTES);
            State state = new State(kind);
            state.next = next;
            if (kind == Kind.FORK || kind == Kind.RUN || kind == Kind.COMPLEMENT) {
                state.branch = branches.size();
                branches.add(state);
            }
            return state;
        }
    }
}
