package org.trufflebash.expand;

import java.util.ArrayList;
import java.util.List;

/** Cuts up patterns for paths, and lists of them. */
final class PathnamePatterns {
    private PathnamePatterns() {}

    /** Splits a pattern at its slashes, quoted or not. */
    static List<String> components(String pattern, boolean extglob) {
        return split(pattern, '/', extglob);
    }

    /** Splits a list of patterns at its colons. A bracket that is never closed takes in the rest. */
    static List<String> alternatives(String list, boolean extglob) {
        return split(list, ':', extglob);
    }

    /** A separator inside a pattern list does not count, and neither does the colon of {@code [[:digit:]]}. */
    private static List<String> split(String text, char separator, boolean extglob) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int offset = 0;
        while (offset < text.length()) {
            char c = text.charAt(offset);
            boolean quotedSlash = c == '\\' && separator == '/' && text.startsWith("/", offset + 1);
            if (c == separator || quotedSlash) {
                parts.add(text.substring(start, offset));
                offset += quotedSlash ? 2 : 1;
                start = offset;
            } else if (c == '[' && separator == ':') {
                offset = groupEnd(text, offset, ']', text.length());
            } else if (c == '(' && extglob && offset > 0 && "?*+@!".indexOf(text.charAt(offset - 1)) >= 0) {
                offset = groupEnd(text, offset, ')', separator == ':' ? text.length() : offset + 1);
            } else {
                offset += c == '\\' ? 2 : 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Returns the offset after what closes the bracket at {@code open}, or {@code unclosed} if nothing does. */
    private static int groupEnd(String text, int open, char close, int unclosed) {
        int depth = 0;
        for (int i = open; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            if (text.charAt(i) == text.charAt(open)) {
                depth++;
            } else if (text.charAt(i) == close && --depth == 0) {
                return i + 1;
            }
        }
        return unclosed;
    }
}
