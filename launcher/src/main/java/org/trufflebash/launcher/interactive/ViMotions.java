package org.trufflebash.launcher.interactive;

import org.jline.reader.Buffer;

/** Where the motions of vi lead, as the far end of the text that an operator takes. */
final class ViMotions {
    static final int NOWHERE = -1;

    /** What separates words. For the capital motions, all but blanks are letters. */
    private enum Kind {
        BLANK,
        LETTER,
        PUNCTUATION
    }

    private final Screen screen;
    private final Buffer buffer;

    ViMotions(Screen screen) {
        this.screen = screen;
        this.buffer = screen.getBuffer();
    }

    /** Returns the end of the motion that starts with this key, reading any further one, or {@link #NOWHERE}. */
    int target(int key, int count) {
        int sought = "fFtT".indexOf(key) >= 0 ? screen.readCharacter() : 0;
        int position = buffer.cursor();
        for (int i = 0; i < count && position != NOWHERE; i++) {
            position = step(key, sought, position);
        }
        if (position == NOWHERE) {
            return NOWHERE;
        }
        boolean oneFurther = "eEfT".indexOf(key) >= 0;
        return Math.min(oneFurther ? position + 1 : position, buffer.length());
    }

    /** Returns the end of what {@code cw} changes, which leaves out the blanks after the last word. */
    int changedWords(int key, int count) {
        int end = target(key, count);
        while (end > buffer.cursor() + 1 && kindAt(end - 1, true) == Kind.BLANK) {
            end--;
        }
        return end;
    }

    private int step(int key, int sought, int from) {
        boolean capital = Character.isUpperCase(key);
        return switch (key) {
            case 'h' -> Math.max(from - 1, 0);
            case 'l', ' ' -> from + 1;
            case '0' -> 0;
            case '^' -> skipBlanks(0);
            case '$' -> buffer.length();
            case 'w', 'W' -> skipBlanks(runEnd(from, capital));
            case 'e', 'E' -> runEnd(skipBlanks(from + 1), capital) - 1;
            case 'b', 'B' -> wordStart(from, capital);
            case 'f', 't' -> find(sought, from, 1);
            case 'F', 'T' -> find(sought, from, -1);
            default -> NOWHERE;
        };
    }

    private int find(int sought, int from, int direction) {
        for (int i = from + direction; i >= 0 && i < buffer.length(); i += direction) {
            if (buffer.atChar(i) == sought) {
                return i;
            }
        }
        return NOWHERE;
    }

    private int runEnd(int from, boolean capital) {
        int end = from;
        while (end < buffer.length() && kindAt(end, capital) == kindAt(from, capital)) {
            end++;
        }
        return end;
    }

    private int skipBlanks(int from) {
        return kindAt(from, true) == Kind.BLANK ? runEnd(from, true) : from;
    }

    private int wordStart(int from, boolean capital) {
        int start = Math.max(from - 1, 0);
        while (start > 0
                && (kindAt(start, capital) == Kind.BLANK || kindAt(start - 1, capital) == kindAt(start, capital))) {
            start--;
        }
        return start;
    }

    private Kind kindAt(int position, boolean capital) {
        int c = buffer.atChar(position);
        if (Character.isWhitespace(c)) {
            return Kind.BLANK;
        }
        return capital || c == '_' || Character.isLetterOrDigit(c) ? Kind.LETTER : Kind.PUNCTUATION;
    }
}
