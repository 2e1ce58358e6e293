package org.trufflebash.interactive;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trufflebash.syntax.Fragments;

/** Prepares a line that no parser has seen for expansion as one word, losing what bash loses of it. */
final class WholeLine {
    /** Bash marks what is quoted with these bytes, and takes typed ones for its own. */
    private static final String MARKS = "\001\177";

    private static final Pattern ACTIVE = Pattern.compile("\\\\[\\\\$`]|(\\\\|`|\\$\\((?!\\())");

    private WholeLine() {}

    static String asWord(String line) {
        StringBuilder word = new StringBuilder();
        String text = line;
        boolean quoted = false;
        int offset = 0;
        while (offset < text.length()) {
            char c = text.charAt(offset);
            int end = offset + 1;
            if (!quoted && (c == '"' || c == '\'')) {
                text = withoutLastByteIfOpen(text, offset);
            }
            if (c == '"') {
                quoted = !quoted;
            } else if (c == '\\' || (c == '\'' && !quoted) || c == '`' || c == '$') {
                end = Math.min(Fragments.skip(text, offset), text.length());
            } else if (c == '\001' && end < text.length() && MARKS.indexOf(text.charAt(end)) >= 0) {
                word.append(text.charAt(end++));
            }
            boolean lost = MARKS.indexOf(c) >= 0 || (c == '\\' && offset == text.length() - 1);
            word.append(text, offset, lost ? offset : end);
            offset = end;
        }
        return word.toString();
    }

    /** Quotes what starts a command substitution, and a backslash that only double quotes would remove. */
    static String asPlainText(String line) {
        return ACTIVE.matcher(line)
                .replaceAll(found ->
                        Matcher.quoteReplacement(found.group(1) == null ? found.group() : "\\" + found.group()));
    }

    /** The last byte stands in for a closing quote that is missing. */
    private static String withoutLastByteIfOpen(String text, int quote) {
        int last = text.length() - 1;
        boolean open = Fragments.skip(text + " ", quote) > text.length();
        return open && text.charAt(last) != text.charAt(quote) ? text.substring(0, last) : text;
    }
}
