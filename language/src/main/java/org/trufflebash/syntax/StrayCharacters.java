package org.trufflebash.syntax;

import org.jspecify.annotations.Nullable;

/** Names the characters that look like blanks but are part of a word: carriage returns and no-break spaces. */
public final class StrayCharacters {
    static final char CARRIAGE_RETURN = '\r';

    /** A no-break space in Latin-1, and its second byte in UTF-8. */
    static final char NO_BREAK_SPACE = '\240';

    private static final char NO_BREAK_SPACE_LEAD = '\302';

    private StrayCharacters() {}

    /** Returns a remark to add to an error about this text, or "" if it has no such character. */
    public static String hint(String text) {
        for (int i = 0; i < text.length(); i++) {
            String name = nameAt(text, i);
            if (name != null) {
                return remark("the line", name);
            }
        }
        return "";
    }

    /** Returns a remark to add to an error of this command, or "" if it has no such character outside quotes. */
    public static String hint(Command command) {
        String text = switch (command) {
            case Command.Simple _, Command.Arithmetic _, Command.Conditional _ -> Printer.command(command);
            default -> "";
        };
        StringBuilder unquoted = new StringBuilder();
        int i = 0;
        while (i < text.length() && text.charAt(i) != '\n') {
            if ("'\"\\".indexOf(text.charAt(i)) >= 0) {
                i = Fragments.skip(text, i);
            } else {
                unquoted.append(text.charAt(i++));
            }
        }
        return hint(unquoted.toString());
    }

    /** Returns the remark for an error on {@code errorLine}, given the line and the name of such a character. */
    static String hint(Diagnostic stray, int errorLine) {
        return remark(stray.line() == errorLine ? "the line" : "line " + stray.line(), stray.message());
    }

    /** Returns the name of the character that ends at {@code offset}, or null if it is an ordinary one. */
    static @Nullable String nameAt(CharSequence text, int offset) {
        char c = text.charAt(offset);
        char previous = offset == 0 ? ' ' : text.charAt(offset - 1);
        if (c == NO_BREAK_SPACE && (previous == NO_BREAK_SPACE_LEAD || previous < 0x80)) {
            return "a no-break space";
        }
        return c == CARRIAGE_RETURN ? "a carriage return" : null;
    }

    private static String remark(String place, String name) {
        return " (" + place + " has " + name + ")";
    }
}
