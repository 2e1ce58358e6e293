package org.trufflebash.interactive.keymap;

import java.util.Locale;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Escapes;

/** Converts between bytes and the ways that {@code inputrc} spells keys. Meta is always the escape prefix. */
public final class KeyNotation {
    private static final char ESCAPE = '\033';
    private static final char DELETE = '\177';
    private static final int CONTROL_MASK = 0x1F;

    private KeyNotation() {}

    /** Reads a sequence like {@code \C-x\e[A}. */
    public static String parse(String notation) {
        Escapes escapes = new Escapes(Escapes.Dialect.FORMAT, Encoding.UTF8);
        StringBuilder keys = new StringBuilder();
        boolean control = false;
        int i = 0;
        while (i < notation.length()) {
            if (notation.startsWith("\\C-", i) || notation.startsWith("\\M-", i)) {
                control |= notation.charAt(i + 1) == 'C';
                keys.append(notation.charAt(i + 1) == 'M' ? String.valueOf(ESCAPE) : "");
                i += "\\C-".length();
                continue;
            }
            i = readKey(notation, i, escapes, keys);
            if (control) {
                keys.setCharAt(keys.length() - 1, control(keys.charAt(keys.length() - 1)));
            }
            control = false;
        }
        return keys.toString();
    }

    private static int readKey(String notation, int offset, Escapes escapes, StringBuilder keys) {
        if (notation.charAt(offset) != '\\' || offset + 1 == notation.length()) {
            keys.append(notation.charAt(offset));
            return offset + 1;
        }
        char letter = notation.charAt(offset + 1);
        if ("abefnrtvx01234567".indexOf(letter) >= 0) {
            return escapes.decodeOne(notation, offset, keys);
        }
        keys.append(letter == 'd' ? DELETE : letter);
        return offset + 2;
    }

    /** Reads a name like {@code Control-u} or {@code Meta-Rubout}. */
    static String parseName(String name) {
        int dash = name.lastIndexOf('-', name.length() - 2);
        String modifiers = "-" + name.substring(0, dash + 1).replace("\\", "").toLowerCase(Locale.ROOT);
        String base = name.substring(dash + 1);
        char key = switch (base.toLowerCase(Locale.ROOT)) {
            case "del", "rubout" -> DELETE;
            case "esc", "escape" -> ESCAPE;
            case "lfd", "newline" -> '\n';
            case "ret", "return" -> '\r';
            case "spc", "space" -> ' ';
            case "tab" -> '\t';
            default -> base.charAt(0);
        };
        boolean control = modifiers.contains("-c-") || modifiers.contains("-control-") || modifiers.contains("-ctrl-");
        boolean meta = modifiers.contains("-m-") || modifiers.contains("-meta-");
        return (meta ? String.valueOf(ESCAPE) : "") + (control ? control(key) : key);
    }

    public static String print(String keys) {
        StringBuilder notation = new StringBuilder();
        for (int i = 0; i < keys.length(); i++) {
            char key = keys.charAt(i);
            if (key == ESCAPE) {
                notation.append("\\e");
            } else if (key > DELETE) {
                notation.append('\\').append(Integer.toOctalString(key));
            } else {
                boolean control = key < ' ' || key == DELETE;
                char shown = control ? Character.toLowerCase((char) (key ^ '@')) : key;
                notation.append(control ? "\\C-" : "").append(shown == '\\' || shown == '"' ? "\\" : "");
                notation.append(shown);
            }
        }
        return notation.toString();
    }

    /** Returns the offset of the quote that closes the one at {@code open}, or -1. */
    public static int closingQuote(String text, int open) {
        int i = open + 1;
        while (i < text.length() && text.charAt(i) != text.charAt(open)) {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return i < text.length() ? i : -1;
    }

    private static char control(char key) {
        return key == '?' ? DELETE : (char) (key & CONTROL_MASK);
    }
}
