package org.trufflebash.text;

/** A set of ASCII characters, for the loops that ask about each character of a text. */
public final class AsciiSet {
    private final boolean[] members = new boolean[0x80];

    private final boolean beyondAscii;

    public AsciiSet(String characters) {
        this(characters, false);
    }

    /** With {@code beyondAscii}, the set also has every byte that is not ASCII. */
    public AsciiSet(String characters, boolean beyondAscii) {
        this.beyondAscii = beyondAscii;
        for (int i = 0; i < characters.length(); i++) {
            members[characters.charAt(i)] = true;
        }
    }

    public boolean contains(char c) {
        return c < 0x80 ? members[c] : beyondAscii;
    }

    /** Returns the offset of the first member from {@code start} on, or {@code end} if there is none before that. */
    public int find(String text, int start, int end) {
        int offset = start;
        while (offset < end && !contains(text.charAt(offset))) {
            offset++;
        }
        return offset;
    }

    public boolean occursIn(String text) {
        return find(text, 0, text.length()) < text.length();
    }
}
