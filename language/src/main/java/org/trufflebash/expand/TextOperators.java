package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.ParameterOperator.Replace.Mode;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.LetterCase;

/** What the operators of parameter expansion do to one text. */
public final class TextOperators {
    private TextOperators() {}

    @TruffleBoundary
    public static String removePrefix(String text, Glob pattern, boolean longest) {
        int end = pattern.prefixEnd(text, longest);
        return end == Glob.NO_MATCH ? text : text.substring(end);
    }

    @TruffleBoundary
    public static String removeSuffix(String text, Glob pattern, boolean longest) {
        int start = pattern.suffixStart(text, longest);
        return start == Glob.NO_MATCH ? text : text.substring(0, start);
    }

    /** Replaces matches. With {@code ampersands}, the replacement is in {@link Words.Dialect#REPLACEMENT}. */
    @TruffleBoundary
    public static String replace(
            String text, Glob pattern, Mode mode, String replacement, boolean ampersands, Encoding encoding) {
        boolean special = ampersands && (replacement.indexOf('&') >= 0 || replacement.indexOf('\\') >= 0);
        if (mode != Mode.ALL) {
            return replaceOne(text, pattern, mode, replacement, special, encoding);
        }
        String literal = pattern.literal();
        if (!special && literal != null && literal.length() == 1 && replacement.length() <= 1) {
            // The commonest use, which cannot make the text longer.
            Checkpoint.reserve(text.length());
            return text.replace(literal, replacement);
        }
        return replaceAll(text, pattern, replacement, special, encoding);
    }

    private static String replaceOne(
            String text, Glob pattern, Mode mode, String replacement, boolean special, Encoding encoding) {
        long match = mode == Mode.FIRST ? pattern.find(text, 0) : findAtEdge(text, pattern, mode == Mode.PREFIX);
        if (match == Glob.NO_MATCH) {
            return text;
        }
        int start = Glob.start(match);
        int end = Glob.end(match);
        String inserted = special ? insertMatch(replacement, text.substring(start, end), encoding) : replacement;
        return Values.join(new Object[] {text.substring(0, start), inserted, text.substring(end)}, "");
    }

    private static long findAtEdge(String text, Glob pattern, boolean prefix) {
        return prefix
                ? Glob.span(0, pattern.prefixEnd(text, true))
                : Glob.span(pattern.suffixStart(text, true), text.length());
    }

    private static String replaceAll(
            String text, Glob pattern, String replacement, boolean special, Encoding encoding) {
        StringBuilder result = null;
        int done = 0;
        int from = 0;
        int matches = 0;
        do {
            Checkpoint.pass(matches++);
            long match = pattern.find(text, from);
            if (match == Glob.NO_MATCH) {
                break;
            }
            int start = Glob.start(match);
            int end = Glob.end(match);
            if (result == null) {
                result = new StringBuilder(text.length() + replacement.length());
            }
            result.append(text, done, start);
            String inserted = special ? insertMatch(replacement, text.substring(start, end), encoding) : replacement;
            Checkpoint.grow(result.length(), inserted.length());
            result.append(inserted);
            done = end;
            from = end > start ? end : encoding.advance(text, end, 1);
        } while (from < text.length());
        return result == null ? text : result.append(text, done, text.length()).toString();
    }

    /** Changes the case of the first character or of all, where they match the pattern if there is one. */
    @TruffleBoundary
    public static String changeCase(
            String text, LetterCase change, boolean all, @Nullable Glob pattern, Encoding encoding) {
        if (pattern == null) {
            return all ? change.apply(text, encoding) : change.applyToFirst(text, encoding);
        }
        StringBuilder result = new StringBuilder(text.length());
        int offset = 0;
        for (int count = 0; offset < text.length() && (all || offset == 0); count++) {
            Checkpoint.pass(count);
            String character = text.substring(offset, offset + encoding.width(text, offset));
            result.append(pattern.matches(character) ? change.apply(character, encoding) : character);
            offset += character.length();
        }
        return result.append(text, offset, text.length()).toString();
    }

    private static String insertMatch(String unmasked, String match, Encoding encoding) {
        String replacement = encoding.mask(unmasked);
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < replacement.length(); i++) {
            char c = replacement.charAt(i);
            if (c == '&') {
                Checkpoint.grow(result.length(), match.length());
                result.append(match);
            } else if (c == '\\' && (replacement.startsWith("&", i + 1) || replacement.startsWith("\\", i + 1))) {
                result.append(replacement.charAt(++i));
            } else {
                result.append(c);
            }
        }
        return encoding.unmask(result.toString());
    }
}
