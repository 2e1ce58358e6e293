package org.trufflebash.interactive.editor;

import java.util.BitSet;
import org.trufflebash.syntax.Fragments;

/** Finds the ends of words in a line. A negative count goes backward. */
final class Words {
    private static final String METACHARACTERS = " \t\n;&|()<>";

    private Words() {}

    /** Moves over runs of letters and digits. */
    static int plain(Line line, int from, int count) {
        int at = from;
        for (int left = count; left > 0 && at < line.end(); left--) {
            while (at < line.end() && !line.isAlphanumeric(at)) {
                at = line.next(at);
            }
            while (line.isAlphanumeric(at)) {
                at = line.next(at);
            }
        }
        for (int left = -count; left > 0 && at > 0; left--) {
            while (at > 0 && !line.isAlphanumeric(line.previous(at))) {
                at = line.previous(at);
            }
            while (at > 0 && line.isAlphanumeric(line.previous(at))) {
                at = line.previous(at);
            }
        }
        return at;
    }

    /** Moves over words as the shell sees them, which only a metacharacter without quotes ends. */
    static int shell(Line line, int from, int count) {
        BitSet breaks = breaks(line.text());
        int at = from;
        for (int left = count; left > 0 && at < line.end(); left--) {
            int closed = quoteEnd(line.text(), at);
            int next = closed > at ? closed : breaks.nextSetBit(breaks.nextClearBit(at));
            at = next < 0 ? line.end() : next;
        }
        for (int left = -count; left > 0 && at > 0; left--) {
            int separator = breaks.previousSetBit(breaks.previousClearBit(at - 1));
            // Bash takes the line's first character along, whatever it is.
            at = separator > 0 ? separator + 1 : 0;
        }
        return at;
    }

    /** Returns the position after the quoted text that starts at a position, or that position. */
    private static int quoteEnd(String text, int at) {
        boolean opens = at > 0 && (text.charAt(at) == '"' || text.charAt(at) == '\'');
        return opens && breaks(text.substring(0, at) + ' ').get(at) ? Fragments.skip(text, at) : at;
    }

    private static BitSet breaks(String text) {
        BitSet breaks = new BitSet();
        char quote = 0;
        int offset = 0;
        while (offset < text.length()) {
            char c = text.charAt(offset);
            if (quote == 0 && METACHARACTERS.indexOf(c) >= 0) {
                breaks.set(offset);
            } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = c == quote ? 0 : c;
            }
            offset += c == '\\' && quote != '\'' ? 2 : 1;
        }
        return breaks;
    }

    /** Moves back over words that any of the given bytes end. */
    static int backOver(Line line, int from, int count, String separators) {
        int at = from;
        for (int left = Math.max(count, 1); left > 0 && at > 0; left--) {
            while (at > 0 && separators.indexOf(line.at(at - 1)) >= 0) {
                at--;
            }
            while (at > 0 && separators.indexOf(line.at(at - 1)) < 0) {
                at--;
            }
        }
        return at;
    }

    /** Returns the nearest place of a character after or before a position, or -1. */
    static int find(Line line, int from, String character, boolean forward) {
        return forward
                ? line.text().indexOf(character, line.next(from))
                : line.text().lastIndexOf(character, from - 1);
    }
}
