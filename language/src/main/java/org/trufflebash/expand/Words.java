package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.pattern.Glob;
import org.trufflebash.pattern.Regex;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Encoding;

/** Joins the evaluated parts of a word where there is no field splitting: into text, or into a pattern. */
public final class Words {
    /** How quoted text is written so that it has no special meaning. */
    public enum Dialect {
        /** Plain text, in which nothing is special. */
        TEXT,
        GLOB,
        /** A glob as {@code set -x} shows it, with a backslash before each quoted character. */
        TRACED_GLOB,
        REGEX,
        /** The replacement of <code>${v/pattern/replacement}</code>, in which {@code &} is the match. */
        REPLACEMENT
    }

    private Words() {}

    /** Returns a part's value as one plain value. */
    public static Object flatten(Shell shell, Object value) {
        return value instanceof String || value instanceof Long
                ? value
                : join(shell, value, Quotation.QUOTED, Dialect.TEXT);
    }

    @TruffleBoundary
    public static String join(Shell shell, Object value, Quotation quotation, Dialect dialect) {
        if (value instanceof String text && (quotation != Quotation.QUOTED || dialect == Dialect.TEXT)) {
            return text;
        }
        StringBuilder joined = new StringBuilder();
        append(shell, joined, value, quotation, dialect);
        return joined.toString();
    }

    /** Joins pieces that are all plain values. */
    public static String joinConstant(Expansion.Pieces pieces, Dialect dialect) {
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < pieces.values().length; i++) {
            String text = Values.text(pieces.values()[i]);
            joined.append(pieces.quotations()[i] == Quotation.QUOTED ? escape(text, dialect, joined) : text);
        }
        return joined.toString();
    }

    /** Puts a backslash before each character, which is how {@code set -x} shows a quoted pattern. */
    public static String quoteEachCharacter(String text, Encoding encoding) {
        StringBuilder quoted = new StringBuilder();
        for (int offset = 0; offset < text.length(); offset += encoding.width(text, offset)) {
            quoted.append('\\').append(text, offset, offset + encoding.width(text, offset));
        }
        return quoted.toString();
    }

    /** Tells whether double quotes around these pieces give no field at all, as {@code "$@$empty"} can. */
    static boolean isEmptyList(Expansion.Pieces pieces) {
        boolean sawList = false;
        for (Object value : pieces.values()) {
            if (value instanceof Expansion.Elements elements && elements.values().length == 0) {
                sawList |= !elements.star();
            } else if (!Values.isEmpty(value)) {
                return false;
            }
        }
        return sawList;
    }

    private static void append(Shell shell, StringBuilder joined, Object value, Quotation quotation, Dialect dialect) {
        if (value instanceof Expansion.Pieces pieces) {
            for (int i = 0; i < pieces.values().length; i++) {
                append(shell, joined, pieces.values()[i], pieces.quotations()[i].inside(quotation), dialect);
            }
            return;
        }
        String text = value instanceof Expansion.Elements elements
                ? Values.join(elements.values(), separator(shell, elements))
                : Values.text(value);
        Encoding encoding = shell.encoding();
        joined.append(
                quotation == Quotation.QUOTED ? encoding.unmask(escape(encoding.mask(text), dialect, joined)) : text);
    }

    private static String separator(Shell shell, Expansion.Elements elements) {
        String first = shell.separators().first();
        return elements.star() || (elements.joining() == Expansion.Joining.AT_AFTER_OPERATOR && !first.isEmpty())
                ? first
                : " ";
    }

    private static String escape(String text, Dialect dialect, CharSequence before) {
        return switch (dialect) {
            case TEXT -> text;
            case GLOB -> Glob.escape(text);
            case TRACED_GLOB -> quoteEachCharacter(text, Encoding.UTF8);
            case REGEX -> endsInBracket(before) ? text : Regex.escape(text);
            case REPLACEMENT -> text.replace("\\", "\\\\").replace("&", "\\&");
        };
    }

    /** Tells whether a regular expression stops inside a bracket expression, where a backslash quotes nothing. */
    private static boolean endsInBracket(CharSequence regex) {
        int firstMember = -1;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            char next = i + 1 < regex.length() ? regex.charAt(i + 1) : 0;
            if (firstMember < 0) {
                firstMember = c != '[' ? -1 : next == '^' ? i + 2 : i + 1;
                i += c == '\\' ? 1 : 0;
            } else if (c == '[' && (next == ':' || next == '.' || next == '=')) {
                i = Math.max(i, regex.toString().indexOf(next + "]", i + 2) + 1);
            } else if (c == ']' && i > firstMember) {
                firstMember = -1;
            }
        }
        return firstMember >= 0;
    }
}
