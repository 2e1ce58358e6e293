package org.trufflebash.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Encoding;

/** A shell pattern, in which a backslash quotes the next character. No pattern is malformed. Offsets count bytes. */
public abstract sealed class Glob
        permits LiteralGlob, PrefixGlob, SuffixGlob, InfixGlob, CharacterGlob, SegmentedGlob, ExtendedGlob {
    /** Recognises {@code ?(...)}, {@code *(...)}, {@code +(...)}, {@code @(...)} and {@code !(...)}. */
    public static final int EXTGLOB = 1;

    public static final int IGNORE_CASE = 2;

    /** Only a literal dot matches a dot at the start of the text. */
    public static final int EXPLICIT_DOT = 4;

    /** All ranges go by the locale's order, as they do without {@code globasciiranges}. */
    public static final int COLLATE = 8;

    /** The result of a search that found nothing. */
    public static final int NO_MATCH = -1;

    /** Each level of pattern lists reads its text again, so absurd depths would take minutes. */
    public static final int DEEPEST_NESTING = 2000;

    private static final int ASCII_END = 0x80;
    private static final AsciiSet OPERATORS = new AsciiSet("\\*?[]()|!@+^-:.=");

    private static final RecentPatterns<Glob> RECENT = new RecentPatterns<>();

    /** Whether each text of one ASCII character matches: 1 or -1, and 0 until that is asked. A race loses an answer. */
    private byte @Nullable [] characters;

    Glob() {}

    public static Glob compile(String pattern, int flags, Encoding encoding) {
        Glob plain = (flags & ~(EXTGLOB | COLLATE)) == 0 && !encoding.isLegacyMultibyte()
                ? literalBetweenStars(pattern)
                : null;
        return plain != null ? plain : RECENT.get(pattern, flags, encoding, Glob::parse);
    }

    private static Glob parse(String pattern, int flags, Encoding encoding) {
        Folding folding = (flags & IGNORE_CASE) == 0 ? Folding.NONE : Folding.ofGlob(encoding);
        List<Expression> items = new GlobParser(pattern, flags, folding, encoding).parse();
        if (items.size() == 1 && items.getFirst() instanceof Expression.OneOf oneOf) {
            return new CharacterGlob(oneOf.set(), encoding);
        }
        if (SegmentedGlob.canMatch(items)) {
            return new SegmentedGlob(items, folding, encoding);
        }
        return new ExtendedGlob(new Automaton(new Expression.Sequence(items), folding, encoding));
    }

    /** Recognises the commonest shapes without parsing, since <code>${a%%"$c"*}</code> compiles at each use. */
    private static @Nullable Glob literalBetweenStars(String pattern) {
        int start = pattern.startsWith("*") ? 1 : 0;
        int end = start;
        while (end < pattern.length() && pattern.charAt(end) != '*') {
            char c = pattern.charAt(end);
            if (c == '?' || c == '[' || c == '(') {
                return null;
            }
            end += c == '\\' ? 2 : 1;
        }
        if (end < pattern.length() - 1 || end > pattern.length()) {
            return null;
        }
        String literal = unescape(pattern.substring(start, end));
        return Affix.of(start > 0, end < pattern.length()).glob(literal);
    }

    /** Returns the only text that matches, if the pattern is that simple. */
    public @Nullable String literal() {
        return null;
    }

    /** Returns the pattern that matches just this text, also as a part of a bracket expression or pattern list. */
    public static String escape(String text) {
        return escape(text, OPERATORS);
    }

    public static String escape(String text, Encoding encoding) {
        return encoding.unmask(escape(encoding.mask(text)));
    }

    static String escape(String text, AsciiSet operators) {
        int plain = 0;
        while (plain < text.length() && !operators.contains(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder escaped = new StringBuilder(text.length() + 8).append(text, 0, plain);
        for (int i = plain; i < text.length(); i++) {
            if (operators.contains(text.charAt(i))) {
                escaped.append('\\');
            }
            escaped.append(text.charAt(i));
        }
        return escaped.toString();
    }

    /** Removes the quoting backslashes from a pattern. */
    public static String unescape(String pattern) {
        if (pattern.indexOf('\\') < 0) {
            return pattern;
        }
        StringBuilder text = new StringBuilder(pattern.length());
        int offset = 0;
        while (offset < pattern.length()) {
            if (pattern.charAt(offset) == '\\' && offset + 1 < pattern.length()) {
                offset++;
            }
            text.append(pattern.charAt(offset++));
        }
        return text.toString();
    }

    /** Tells whether a pattern has lists nested beyond the limit, in which case it is compiled as plain text. */
    public static boolean isTooDeep(String pattern, int flags) {
        if ((flags & EXTGLOB) == 0 || pattern.length() < DEEPEST_NESTING) {
            return false;
        }
        int depth = 0;
        for (int i = 1; i < pattern.length() && depth <= DEEPEST_NESTING; i++) {
            char before = pattern.charAt(i - 1);
            if (pattern.charAt(i) == '(' && "?*+@!".indexOf(before) >= 0) {
                depth++;
            } else if (pattern.charAt(i) == ')' && before != '\\' && depth > 0) {
                depth--;
            }
        }
        return depth > DEEPEST_NESTING;
    }

    /** Tells whether a word is subject to pathname expansion. A lone {@code [}, the command, is not. */
    public static boolean hasMagic(String pattern, boolean extglob) {
        boolean inBracket = false;
        int offset = 0;
        while (offset < pattern.length()) {
            char c = pattern.charAt(offset++);
            boolean opensList = extglob && (c == '+' || c == '@' || c == '!') && pattern.startsWith("(", offset);
            if (c == '*' || c == '?' || (c == ']' && inBracket) || opensList) {
                return true;
            }
            inBracket = c == '[' || (inBracket && c != '/');
            if (c == '\\') {
                offset++;
            }
        }
        return false;
    }

    /** Tells whether the pattern matches the whole text. */
    public abstract boolean matches(String text);

    /** Returns 1 if the text of one byte is known to match, -1 if it is known not to, and else 0. */
    public final int recall(char only) {
        byte[] known = characters;
        return known == null || only >= known.length ? 0 : known[only];
    }

    /** Like {@link #matches}, and lets {@link #recall} answer from now on if the text is one ASCII character. */
    public final boolean matchAndRemember(String text) {
        boolean matches = matches(text);
        if (text.length() == 1 && text.charAt(0) < ASCII_END) {
            byte[] known = characters == null ? new byte[ASCII_END] : characters;
            known[text.charAt(0)] = (byte) (matches ? 1 : -1);
            characters = known;
        }
        return matches;
    }

    /** Returns the end of the longest or shortest matching prefix, or {@link #NO_MATCH}. */
    public abstract int prefixEnd(String text, boolean longest);

    /** Returns the start of the longest or shortest matching suffix, or {@link #NO_MATCH}. */
    public abstract int suffixStart(String text, boolean longest);

    /**
     * Finds the leftmost match at or after {@code from}, and the longest one there, which may be empty.
     *
     * @return {@link #NO_MATCH}, or a span to be taken apart by {@link #start} and {@link #end}
     */
    public abstract long find(String text, int from);

    public static int start(long span) {
        return (int) (span >>> Integer.SIZE);
    }

    public static int end(long span) {
        return (int) span;
    }

    /** Packs two offsets, and passes on the failure of either. */
    public static long span(int start, int end) {
        return start < 0 || end < 0 ? NO_MATCH : ((long) start << Integer.SIZE) | end;
    }
}
