package org.trufflebash.pattern;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Encoding;

/** A POSIX extended regular expression with glibc's extensions, as on the right of {@code =~}. */
public final class Regex {
    private static final AsciiSet OPERATORS = new AsciiSet(".[\\()*+?{|^$");
    private static final RecentPatterns<Optional<Regex>> RECENT = new RecentPatterns<>();

    private final Automaton automaton;
    private final int groups;

    private Regex(Automaton automaton, int groups) {
        this.automaton = automaton;
        this.groups = groups;
    }

    /** Returns the compiled expression, or null if it is malformed, for which bash has a status but no message. */
    public static @Nullable Regex compile(String pattern, boolean ignoreCase, Encoding encoding) {
        return RECENT.get(pattern, ignoreCase ? Glob.IGNORE_CASE : 0, encoding, Regex::parse)
                .orElse(null);
    }

    private static Optional<Regex> parse(String pattern, int flags, Encoding encoding) {
        Folding folding = flags != 0 ? Folding.ofRegex(encoding) : Folding.NONE;
        RegexParser parser = new RegexParser(pattern, folding, encoding);
        try {
            Expression expression = parser.parse();
            return Optional.of(new Regex(new Automaton(expression, folding, encoding), parser.groups() + 1));
        } catch (MalformedRegexException e) {
            return Optional.empty();
        }
    }

    /** Returns the expression that matches just this text. */
    public static String escape(String text) {
        return Glob.escape(text, OPERATORS);
    }

    /**
     * Finds the leftmost match, and the longest one there.
     *
     * @return null if there is none; else the start and end offsets of the match, then of each group, both being -1 for
     *     a group that took no part
     */
    public int @Nullable [] match(String text) {
        Search search = new Search(automaton, text, Search.Goal.LONGEST, 0, groups);
        int start = search.leftmost();
        if (start == Search.FAILED) {
            return null;
        }
        int[] offsets = search.captures();
        offsets[0] = start;
        offsets[1] = search.end();
        return offsets;
    }
}
