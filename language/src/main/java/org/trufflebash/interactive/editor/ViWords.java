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
            // Readline does not look at the line's first character before it steps onto it.
            at = line.previous(at) == 0 ? 0 : at;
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
                at = line.previous(skipBack(line, at, Kind.BLANK, false));
            } else if (line.isAlphanumeric(at) && !line.isAlphanumeric(line.previous(at))) {
                at = line.previous(at);
            }
            boolean letters = line.isAlphanumeric(at);
            while (at > 0 && line.isAlphanumeric(line.previous(at)) == letters) {
                at = line.previous(at);
            }
        }
        return at;
    }
}
