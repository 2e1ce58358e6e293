package org.trufflebash.text;

/** The forms in which bash prints text so that the shell reads it back unchanged. */
public final class Quoting {
    private static final String METACHARACTERS = " \t\n'\"\\|&;()<>!{}*[?]^$`";
    private static final String NAMED_CONTROLS = "\007\b\033\f\n\r\t\013\\'";
    private static final String CONTROL_NAMES = "abEfnrtv\\'";

    private Quoting() {}

    /** Always uses single quotes, as {@code alias} and {@code trap} do. */
    public static String single(String text) {
        return text.equals("'") ? "\\'" : "'" + text.replace("'", "'\\''") + "'";
    }

    /** The form of <code>${v@Q}</code>: always quoted. */
    public static String reusable(String text, Encoding encoding) {
        return hasUnprintable(text, encoding) ? ansiC(text, encoding) : single(text);
    }

    /** The form of a value listed by {@code set}: quoted only if it has to be, and nothing for empty text. */
    public static String listed(String text, Encoding encoding) {
        if (hasUnprintable(text, encoding)) {
            return ansiC(text, encoding);
        }
        return hasMetacharacter(text) ? single(text) : text;
    }

    /** The form of a word under {@code set -x}, where single quotes win: a newline is printed as it is. */
    public static String traced(String text, Encoding encoding) {
        if (text.isEmpty() || hasMetacharacter(text)) {
            return single(text);
        }
        return hasUnprintable(text, encoding) ? ansiC(text, encoding) : text;
    }

    /** The form of a value in {@code declare -p}. */
    public static String declared(String text, Encoding encoding) {
        return hasUnprintable(text, encoding)
                ? ansiC(text, encoding)
                : encoding.unmask(doubleQuoted(encoding.mask(text)));
    }

    /** The form of an associative array's key in {@code declare -p}. */
    public static String key(String text, Encoding encoding) {
        if (hasUnprintable(text, encoding)) {
            return ansiC(text, encoding);
        }
        return hasMetacharacter(text) || text.equals("@") ? declared(text, encoding) : text;
    }

    /** The form of {@code printf %q}. */
    public static String backslashed(String text, Encoding encoding) {
        if (text.isEmpty()) {
            return "''";
        }
        if (hasUnprintable(text, encoding)) {
            return ansiC(text, encoding);
        }
        StringBuilder quoted = new StringBuilder(text.length() + 8);
        for (int i = 0; i < text.length(); i += encoding.width(text, i)) {
            if (isMetacharacter(text, i) || text.charAt(i) == ',') {
                quoted.append('\\');
            }
            quoted.append(text, i, i + encoding.width(text, i));
        }
        return quoted.toString();
    }

    /** Always uses double quotes. */
    public static String doubleQuoted(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '$' || c == '`' || c == '\\') {
                quoted.append('\\');
            }
            quoted.append(c);
        }
        return quoted.append('"').toString();
    }

    /** Always uses {@code $'...'}. */
    public static String ansiC(String text, Encoding encoding) {
        StringBuilder quoted = new StringBuilder("$'");
        int offset = 0;
        while (offset < text.length()) {
            char c = text.charAt(offset);
            int named = NAMED_CONTROLS.indexOf(c);
            int end = offset + 1;
            if (named >= 0) {
                quoted.append('\\').append(CONTROL_NAMES.charAt(named));
            } else if (CharacterClass.PRINT.contains(encoding.codePointAt(text, offset))) {
                end = offset + encoding.width(text, offset);
                quoted.append(text, offset, end);
            } else {
                quoted.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
            }
            offset = end;
        }
        return quoted.append('\'').toString();
    }

    /** Quotes a name for a diagnostic only if it holds a character that a terminal would not show. */
    public static String printable(String text, Encoding encoding) {
        return hasUnprintable(text, encoding) ? ansiC(text, encoding) : text;
    }

    /** Removes the quotes and backslashes of a word, which begins inside {@code openQuote} unless that is NUL. */
    public static String remove(String word, char openQuote) {
        StringBuilder plain = new StringBuilder();
        char open = openQuote;
        int i = 0;
        while (i < word.length()) {
            char c = word.charAt(i++);
            boolean escapes = c == '\\' && open != '\'' && i < word.length();
            if (escapes && (open == 0 || "$`\"\\".indexOf(word.charAt(i)) >= 0)) {
                plain.append(word.charAt(i++));
            } else if (c == open || (open == 0 && (c == '\'' || c == '"'))) {
                open = c == open ? 0 : c;
            } else {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    public static boolean hasUnprintable(String text, Encoding encoding) {
        for (int offset = 0; offset < text.length(); offset += encoding.width(text, offset)) {
            char c = text.charAt(offset);
            if (c < ' ' || (c > '~' && !CharacterClass.PRINT.contains(encoding.codePointAt(text, offset)))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the text, unquoted, would be split, expanded or taken for an operator. */
    public static boolean hasMetacharacter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isMetacharacter(text, i)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMetacharacter(String text, int offset) {
        char c = text.charAt(offset);
        return switch (c) {
            case '#' -> offset == 0;
            case '~' -> offset == 0 || text.charAt(offset - 1) == '=' || text.charAt(offset - 1) == ':';
            default -> METACHARACTERS.indexOf(c) >= 0;
        };
    }
}
