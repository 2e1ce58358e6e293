package org.trufflebash.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.CharacterClass;

/** Parses the bracket expression of a shell pattern, after its {@code [}. An invalid item matches nothing. */
final class GlobBracketParser {
    private static final int INVALID = -1;

    private final Cursor cursor;
    private final int flags;
    private final Folding folding;
    private final CharacterSet.Builder set;

    GlobBracketParser(Cursor cursor, int flags, Folding folding) {
        this.flags = flags;
        this.folding = folding;
        this.cursor = cursor;
        this.set = new CharacterSet.Builder(folding);
    }

    /** Returns null if the bracket is not closed. */
    @Nullable
    CharacterSet parse() {
        if (cursor.accept('!') || cursor.accept('^')) {
            set.negate();
        }
        do {
            if (cursor.atEnd()) {
                return null;
            }
            item();
        } while (!cursor.accept(']'));
        return set.build();
    }

    private void item() {
        if (cursor.atBracketed(':')) {
            characterClass();
        } else if (cursor.atBracketed('=') && cursor.isBracketedClosed()) {
            int c = CollatingSymbols.codePoint(cursor.nextBracketed(), cursor);
            add(c, c);
        } else {
            int first = rangeEnd();
            boolean range = cursor.peek(0) == '-' && cursor.peek(1) != ']' && cursor.peek(1) != Cursor.END;
            add(first, range && cursor.accept('-') ? rangeEnd() : first);
        }
    }

    private void characterClass() {
        if (!cursor.isBracketedClosed()) {
            // The set [[:a] holds the colon and the letter, but not the bracket.
            cursor.next();
            return;
        }
        CharacterClass named = CharacterClass.named(cursor.nextBracketed().replace("\\", ""));
        if (named != null) {
            set.add(named);
        }
    }

    private int rangeEnd() {
        if (cursor.atBracketed('.') && cursor.isBracketedClosed()) {
            return CollatingSymbols.codePoint(cursor.nextBracketed(), cursor);
        }
        cursor.accept('\\');
        return cursor.atEnd() ? INVALID : cursor.next();
    }

    private void add(int first, int last) {
        if (first == INVALID || last == INVALID) {
            return;
        }
        if (first == last || Ranges.goByCodePoint(cursor.encoding, first, last)) {
            set.add(first, last);
        } else {
            set.add(Ranges.ofGlob(
                    cursor.encoding, folding.apply(first), folding.apply(last), (flags & Glob.COLLATE) != 0));
        }
    }

    /** The names that POSIX gives to the portable characters, as in {@code [[.hyphen.]]}. */
    private static final class CollatingSymbols {
        /** In the order of ASCII, leaving out the letters. A slash separates two names of one character. */
        private static final List<String> NAMES = List.of("""
                NUL SOH STX ETX EOT ENQ ACK alert/BEL backspace/BS tab/HT newline/LF vertical-tab/VT form-feed/FF \
                carriage-return/CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC IS4/FS IS3/GS IS2/RS IS1/US \
                space exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand apostrophe \
                left-parenthesis right-parenthesis asterisk plus-sign comma hyphen/hyphen-minus/minus/dash \
                period/full-stop slash/solidus zero one two three four five six seven eight nine colon semicolon \
                less-than-sign equals-sign greater-than-sign question-mark commercial-at left-square-bracket \
                backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent underscore/low-line \
                grave-accent left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL\
                """.split(" "));

        static int codePoint(String name, Cursor cursor) {
            if (cursor.encoding.length(name) == 1) {
                return cursor.encoding.codePointAt(name, 0);
            }
            int index = 0;
            for (int c = 0; c < 0x80; c++) {
                if (!CharacterClass.ALPHA.contains(c) && ("/" + NAMES.get(index++) + "/").contains("/" + name + "/")) {
                    return c;
                }
            }
            return INVALID;
        }
    }
}
