package org.trufflebash.pattern;

/** The characters that can be consumed first from a state on. It errs on the side of too many. */
final class Lookahead {
    /** Bounds the walk, which also ends it in a loop that consumes nothing. */
    private static final int MOST_STATES = 200;

    private long lowBits;
    private long highBits;
    private boolean wide;
    private boolean mayAccept;
    private int budget = MOST_STATES;

    Lookahead(State state) {
        collect(state);
    }

    /** Makes {@link #skip} stop at each character beyond ASCII, and so never inside one. */
    void stopAtWide() {
        wide = true;
    }

    boolean overlaps(CharacterSet set) {
        return (lowBits & set.lowBits) != 0 || (highBits & set.highBits) != 0 || (wide && set.mayBeWide());
    }

    /** Returns the first offset from {@code from} on at which a match may start, or else the end of the text. */
    int skip(String text, int from) {
        int offset = from;
        while (!mayAccept && offset < text.length() && !allows(text.charAt(offset))) {
            offset++;
        }
        return offset;
    }

    private boolean allows(char c) {
        return c >= 0x80 ? wide : (((c < Long.SIZE ? lowBits : highBits) >>> c) & 1) != 0;
    }

    private void collect(State state) {
        if (--budget < 0) {
            allowAll();
            return;
        }
        switch (state.kind) {
            case CHARACTER -> add(state.set);
            case RUN -> {
                add(state.set);
                collect(state.next);
            }
            case FORK -> {
                collect(state.next);
                collect(state.other);
            }
            case SAVE -> collect(state.next);
            case ACCEPT -> mayAccept = true;
            case ANCHOR, BACK_REFERENCE, COMPLEMENT -> {
                if (state.kind != State.Kind.ANCHOR || state.anchor != Anchor.END) {
                    allowAll();
                }
            }
        }
    }

    private void allowAll() {
        add(CharacterSet.ANY);
        mayAccept = true;
    }

    private void add(CharacterSet set) {
        lowBits |= set.lowBits;
        highBits |= set.highBits;
        wide |= set.mayBeWide();
    }
}
