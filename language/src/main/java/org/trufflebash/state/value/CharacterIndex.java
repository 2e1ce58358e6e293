package org.trufflebash.state.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/**
 * Finds characters in multibyte text in constant time. A loop over {@code ${s:i:1}} asks about the same few strings again
 * and again, so the latest are remembered by identity.
 */
@SuppressWarnings("ReferenceEquality")
public final class CharacterIndex {
    private static final int SHORT = 16;

    /** A text that is only measured has to be longer to be worth remembering beside those that are sliced. */
    private static final int SHORT_TO_MEASURE = 64;

    private final Encoding encoding;
    private String ascii = "";
    private String otherAscii = "";

    /** Kept apart, so that words do not push out the long text that they come from. */
    private String shortAscii = "";

    private Table latest = Table.EMPTY;
    private Table previous = Table.EMPTY;

    public CharacterIndex(Encoding encoding) {
        this.encoding = encoding.isLegacyMultibyte() ? encoding : Encoding.UTF8;
    }

    /** Returns the number of characters in the text. */
    public int length(String text) {
        return isKnownAscii(text) ? text.length() : count(text, SHORT_TO_MEASURE);
    }

    /** Like {@link #length}, for a text that is about to be sliced. */
    public int lengthToSlice(String text) {
        return isKnownAscii(text) ? text.length() : count(text, SHORT);
    }

    /** Returns the offset of a character, or for the number of characters the end of the text. */
    public int offset(String text, int character) {
        return isKnownAscii(text) ? character : find(text, character);
    }

    public boolean isKnownAscii(String text) {
        return text == ascii || text == otherAscii || text == shortAscii;
    }

    @TruffleBoundary
    private int count(String text, int shortestIndexed) {
        if (text.length() < shortestIndexed) {
            int length = encoding.length(text);
            shortAscii = length == text.length() ? text : shortAscii;
            return length;
        }
        Table table = table(text);
        return table == null ? text.length() : table.length;
    }

    @TruffleBoundary
    private int find(String text, int character) {
        if (text.length() < SHORT) {
            return encoding.advance(text, 0, character);
        }
        Table table = table(text);
        return table == null ? character : table.offsets[character];
    }

    private @Nullable Table table(String text) {
        if (latest.text == text) {
            return latest;
        } else if (previous.text == text) {
            return previous;
        } else if (Text.isAscii(text)) {
            otherAscii = ascii;
            ascii = text;
            return null;
        }
        previous = latest;
        latest = new Table(text, encoding);
        return latest;
    }

    private static final class Table {
        static final Table EMPTY = new Table("", Encoding.UTF8);

        private final String text;
        private final int[] offsets;
        private final int length;

        Table(String text, Encoding encoding) {
            this.text = text;
            offsets = new int[text.length() + 1];
            int count = 0;
            for (int offset = 0; offset < text.length(); offset += encoding.width(text, offset)) {
                offsets[count++] = offset;
            }
            offsets[count] = text.length();
            length = count;
        }
    }
}
