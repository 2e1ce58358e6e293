package org.trufflebash.expand;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.pattern.Glob;
import org.trufflebash.text.Encoding;

/** The patterns of {@code GLOBIGNORE}, in which only a slash matches a slash. */
final class PathnamePatterns {
    /** A pattern by components. A final star reaches across slashes all the same: {@code a*} ignores {@code a/b}. */
    private record Pattern(List<Glob> components, boolean openEnded) {
        boolean matches(String[] names) {
            boolean matching = openEnded ? names.length >= components.size() : names.length == components.size();
            for (int i = 0; matching && i < components.size(); i++) {
                matching = components.get(i).matches(names[i]);
            }
            return matching;
        }
    }

    private final List<Pattern> patterns = new ArrayList<>();

    PathnamePatterns(String list, int flags, Encoding encoding) {
        boolean extglob = (flags & Glob.EXTGLOB) != 0;
        for (String pattern : split(list, ':', extglob)) {
            List<Glob> globs = new ArrayList<>();
            for (String component : components(pattern, extglob)) {
                globs.add(Glob.compile(component, flags, encoding));
            }
            patterns.add(new Pattern(globs, pattern.endsWith("*") && !pattern.endsWith("\\*")));
        }
    }

    boolean ignores(String path) {
        String[] names = path.split("/", -1);
        String last = names[names.length - 1];
        return last.equals(".") || last.equals("..") || patterns.stream().anyMatch(pattern -> pattern.matches(names));
    }

    /** Splits a pattern at its slashes, quoted or not. */
    static List<String> components(String pattern, boolean extglob) {
        return split(pattern, '/', extglob);
    }

    /** A separator inside a pattern list does not count, and neither does the colon of {@code [[:digit:]]}. */
    private static List<String> split(String text, char separator, boolean extglob) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int offset = 0;
        while (offset < text.length()) {
            char c = text.charAt(offset);
            boolean quotedSlash = separator == '/' && text.startsWith("\\/", offset);
            if (c == separator || quotedSlash) {
                parts.add(text.substring(start, offset));
                offset += quotedSlash ? 2 : 1;
                start = offset;
            } else if (c == '[' && separator == ':') {
                offset = closing(text, offset, ']') + 1;
            } else if (c == '(' && extglob && offset > 0 && "?*+@!".indexOf(text.charAt(offset - 1)) >= 0) {
                offset = closing(text, offset, ')') + 1;
            } else {
                offset += c == '\\' ? 2 : 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Returns the offset of what closes the bracket at {@code open}, or {@code open} itself if nothing does. */
    private static int closing(String text, int open, char close) {
        int depth = 0;
        for (int i = open; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            if (text.charAt(i) == text.charAt(open)) {
                depth++;
            } else if (text.charAt(i) == close && --depth == 0) {
                return i;
            }
        }
        return open;
    }
}
