package org.trufflebash.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.trufflebash.pattern.Glob;
import org.trufflebash.pattern.Regex;
import org.trufflebash.text.Encoding;

/** Matches the text after a tab against the pattern before it, as a glob and as a regular expression. */
public final class PatternTarget {
    /** Back-references take exponential time, as they must. */
    private static final int LONGEST_TEXT = 24;

    private PatternTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String[] words = new String(input, ISO_8859_1).split("\t", 2);
        String text = words.length < 2 ? "" : words[1].substring(0, Math.min(words[1].length(), LONGEST_TEXT));
        for (Encoding encoding : new Encoding[] {Encoding.BYTES, Encoding.UTF8}) {
            for (int flags : new int[] {0, Glob.EXTGLOB, Glob.EXTGLOB | Glob.IGNORE_CASE}) {
                checkGlob(Glob.compile(words[0], flags, encoding), text);
            }
            Glob.compile(words[0], Glob.EXTGLOB | Glob.EXPLICIT_DOT, encoding).matches(text);
            require(
                    Glob.compile(Glob.escape(text), Glob.EXTGLOB, encoding).matches(text),
                    "escaped text matches itself");
            checkRegex(words[0], encoding == Encoding.BYTES, encoding, text);
        }
    }

    private static void checkGlob(Glob glob, String text) {
        boolean whole = glob.matches(text);
        require(whole == (glob.prefixEnd(text, true) == text.length()), "a whole match is the longest prefix");
        require(whole == (glob.suffixStart(text, true) == 0), "a whole match is the longest suffix");
        require(glob.prefixEnd(text, false) <= glob.prefixEnd(text, true), "prefixes are ordered");
        require(glob.suffixStart(text, false) >= glob.suffixStart(text, true), "suffixes are ordered");
        long span = glob.find(text, 0);
        if (span != Glob.NO_MATCH) {
            requireWithin(text, Glob.start(span), Glob.end(span));
        }
    }

    private static void checkRegex(String pattern, boolean ignoreCase, Encoding encoding, String text) {
        Regex regex = Regex.compile(pattern, ignoreCase, encoding);
        int[] offsets = regex == null ? null : regex.match(text);
        for (int i = 0; offsets != null && i < offsets.length; i += 2) {
            if (offsets[i] != -1) {
                requireWithin(text, offsets[i], offsets[i + 1]);
            }
        }
    }

    private static void requireWithin(String text, int start, int end) {
        require(0 <= start && start <= end && end <= text.length(), "a match lies within the text");
    }

    private static void require(boolean holds, String property) {
        if (!holds) {
            throw new AssertionError(property);
        }
    }
}
