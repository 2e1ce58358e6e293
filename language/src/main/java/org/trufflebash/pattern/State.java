package org.trufflebash.pattern;

/** One state of an {@link Automaton}. Its fields are set while the automaton is built, and never after. */
final class State {
    /** What a state does before control passes to {@link #next}. */
    enum Kind {
        /** Consumes one member of {@link #set}. */
        CHARACTER,
        /** Consumes any number of members of {@link #set}. */
        RUN,
        /** Leaves {@link #other} to be tried later. */
        FORK,
        /** Records the position in the capture slot {@link #operand}. */
        SAVE,
        /** Requires {@link #anchor} to hold. */
        ANCHOR,
        /** Consumes the text of the group {@link #operand}. */
        BACK_REFERENCE,
        /** Consumes any text that does not lead from {@link #other} to an accepting state. */
        COMPLEMENT,
        ACCEPT
    }

    final Kind kind;

    /** The position among the automaton's states that offer a choice, or -1. */
    int branch = -1;

    State next = this;
    State other = this;
    CharacterSet set = CharacterSet.NONE;
    Anchor anchor = Anchor.START;
    int operand;

    /** Whether a run can never lead to a longer match by giving characters back, as in {@code [0-9]*:}. */
    boolean possessive;

    State(Kind kind) {
        this.kind = kind;
    }
}
