package org.trufflebash.builtins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.AssignmentWord;
import org.trufflebash.state.value.Values;

/** The flags in front of a builtin's operands. This is the one option parser that all builtins share. */
public final class Flags {
    static final Flags NONE = new Flags(List.of(), new Object[1], false);

    /**
     * One flag as it was given.
     *
     * @param on false after a plus sign
     * @param value its argument, or empty if it takes none
     */
    public record Flag(char letter, boolean on, String value) {}

    private final List<Flag> given;

    /** The words up to the first operand. */
    private final Object[] source;

    /** Whether {@code --} ended the flags. */
    private final boolean closed;

    /** A bit for each letter that was given after a minus sign. */
    private final long letters;

    private Flags(List<Flag> given, Object[] source, boolean closed) {
        this.given = given;
        this.source = source;
        this.closed = closed;
        long bits = 0;
        for (Flag flag : given) {
            bits |= flag.on() ? 1L << flag.letter() : 0;
        }
        letters = bits;
    }

    /** Parses the words, unless they start with the very ones that {@code earlier} came from. */
    static Flags parse(Invocation call, String letters, Object[] words, Flags earlier) {
        if (earlier.suits(letters, words)) {
            return earlier;
        }
        List<Flag> given = new ArrayList<>(2);
        int next = 1;
        boolean closed = false;
        while (!closed && next < words.length && isFlagWord(words[next], letters)) {
            String word = Values.text(words[next++]);
            closed = word.equals("--");
            next = closed ? next : parseWord(call, letters, word, words, next, given);
        }
        return next == 1 ? NONE : new Flags(List.copyOf(given), Arrays.copyOf(words, next), closed);
    }

    private boolean suits(String known, Object[] words) {
        if (words.length < source.length) {
            return false;
        }
        for (int i = 1; i < source.length; i++) {
            if (words[i] != source[i]) {
                return false;
            }
        }
        return closed || words.length == source.length || !isFlagWord(words[source.length], known);
    }

    private static boolean isFlagWord(Object value, String letters) {
        String word = value instanceof AssignmentWord ? "" : Values.text(value);
        return word.length() > 1 && (word.charAt(0) == '-' || (word.charAt(0) == '+' && letters.startsWith("+")));
    }

    /** Returns the index of the first word, from {@code following} on, that is not the argument of a flag. */
    private static int parseWord(
            Invocation call, String letters, String word, Object[] words, int following, List<Flag> given) {
        boolean on = word.charAt(0) == '-';
        for (int i = 1; i < word.length(); i++) {
            char letter = word.charAt(i);
            int at = letter == ':' || letter == '+' ? -1 : letters.indexOf(letter);
            if (at < 0) {
                throw call.usageError("" + word.charAt(0) + letter + ": invalid option");
            } else if (!letters.startsWith(":", at + 1)) {
                given.add(new Flag(letter, on, ""));
            } else if (i + 1 < word.length()) {
                given.add(new Flag(letter, on, word.substring(i + 1)));
                return following;
            } else if (following < words.length) {
                given.add(new Flag(letter, on, Values.text(words[following])));
                return following + 1;
            } else {
                throw call.usageError("" + word.charAt(0) + letter + ": option requires an argument");
            }
        }
        return following;
    }

    int firstOperand() {
        return source.length;
    }

    /** Returns the flags in the order they were given, for builtins where the last of several wins. */
    public List<Flag> inOrder() {
        return given;
    }

    public boolean has(char letter) {
        return (letters & 1L << letter) != 0;
    }

    /** Returns the argument of the last {@code -letter}. */
    public @Nullable String value(char letter) {
        for (int i = has(letter) ? given.size() - 1 : -1; i >= 0; i--) {
            Flag flag = given.get(i);
            if (flag.letter() == letter && flag.on()) {
                return flag.value();
            }
        }
        return null;
    }
}
