package org.trufflebash.interactive.editor;

import org.trufflebash.text.Text;

/** Finds vi's words: runs of the characters of names or of other signs, or for big words all that is not blank. */
final class ViWords {
    private enum Kind {
        BLANK,
        NAME,
        SIGN
    }

    private ViWords() {}

    private static Kind kind(Line line, int position, boolean big) {
        return line.isBlank(position) ? Kind.BLANK : !big && Text.isNamePart(line.at(position)) ? Kind.NAME : Kind.SIGN;
    }

    private static int skip(Line line, int from, Kind kind, boolean big) {
        int at = from;
        while (at < line.end() && kind(line, at, big) == kind) {
            at = line.next(at);
        }
        return at;
    }

    private static int skipBack(Line line, int from, Kind kind, boolean big) {
        int at = from;
        while (at > 0 && kind(line, line.previous(at), big) == kind) {
            at = line.previous(at);
        }
        return at;
    }

    static int nextStart(Line line, int from, int count, boolean big) {
        int at = from;
        for (int left = count; left > 0 && at < line.end() - 1; left--) {
            at = skip(line, skip(line, at, kind(line, at, big), big), Kind.BLANK, big);
        }
        return at;
    }

    static int previousStart(Line line, int from, int count, boolean big) {
        int at = from;
        for (int left = count; left > 0 && at > 0; left--) {
            at = skipBack(line, at, Kind.BLANK, big);
            at = skipBack(line, at, kind(line, line.previous(at), big), big);
        }
        return at;
    }

    /** Returns the position of the last character of a word. */
    static int nextEnd(Line line, int from, int count, boolean big) {
        int at = from;
        for (int left = count; left > 0 && at < line.end() - 1; left--) {
            at = skip(line, line.next(at), Kind.BLANK, big);
            at = line.previous(skip(line, at, kind(line, at, big), big));
        }
        return at;
    }

    /** Returns where the erasing of words in insert mode stops. Blanks count as signs there. */
    static int rubout(Line line, int from, int count) {
        int at = from;
        for (int left = Math.max(count, 1); left > 0 && at > 0; left--) {
            if (at == line.end()) {
                at = Math.max(skipBack(line, at, Kind.BLANK, false) - 1, 0);
            }
            if (at > 0 && isLetter(line, at) && !isLetter(line, at - 1) && at < from) {
                continue;
            }
            boolean letters = isLetter(line, at < from ? at : at - 1);
            while (at > 0 && isLetter(line, at - 1) == letters) {
                at--;
            }
        }
        return at;
    }

    private static boolean isLetter(Line line, int position) {
        return line.at(position) != '_' && Text.isNamePart(line.at(position));
    }
}
