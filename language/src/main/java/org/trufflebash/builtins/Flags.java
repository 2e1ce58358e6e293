package org.trufflebash.builtins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Values;

/** The flags in front of a builtin's operands. This is the one option parser that all builtins share. */
public final class Flags {
    static final Flags NONE = new Flags();

    /**
     * One flag as it was given.
     *
     * @param on false after a plus sign
     * @param value its argument, or empty if it takes none
     */
    public record Flag(char letter, boolean on, String value) {}

    private final List<Flag> given = new ArrayList<>(0);
    private int firstOperand = 1;

    private Flags() {}

    static Flags parse(Invocation call, String letters, Object[] words) {
        if (words.length == 1 || !isFlagWord(Values.text(words[1]), letters)) {
            return NONE;
        }
        Flags flags = new Flags();
        while (flags.firstOperand < words.length) {
            String word = Values.text(words[flags.firstOperand]);
            if (!isFlagWord(word, letters)) {
                break;
            }
            flags.firstOperand++;
            if (word.equals("--")) {
                break;
            }
            flags.parseWord(call, letters, word, words);
        }
        return flags;
    }

    private static boolean isFlagWord(String word, String letters) {
        return word.length() > 1 && (word.charAt(0) == '-' || (word.charAt(0) == '+' && letters.startsWith("+")));
    }

    private void parseWord(Invocation call, String letters, String word, Object[] words) {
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
                return;
            } else if (firstOperand < words.length) {
                given.add(new Flag(letter, on, Values.text(words[firstOperand++])));
            } else {
                throw call.usageError("" + word.charAt(0) + letter + ": option requires an argument");
            }
        }
    }

    int firstOperand() {
        return firstOperand;
    }

    /** Returns the flags in the order they were given, for builtins where the last of several wins. */
    public List<Flag> inOrder() {
        return Collections.unmodifiableList(given);
    }

    public boolean has(char letter) {
        return value(letter) != null;
    }

    /** Returns the argument of the last {@code -letter}. */
    public @Nullable String value(char letter) {
        for (int i = given.size() - 1; i >= 0; i--) {
            Flag flag = given.get(i);
            if (flag.letter() == letter && flag.on()) {
                return flag.value();
            }
        }
        return null;
    }
}
