package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Separators;
import org.trufflebash.state.value.Values;

/**
 * Turns the evaluated parts of a word into fields: it splits unquoted expansions at {@code IFS}, and hands fields with
 * unquoted pattern characters to pathname expansion.
 */
public final class FieldSplitter {
    private static final Object[] NO_FIELDS = {};
    private static final int FIELD_BYTES = 52;

    /** A longer one has to pass checkpoints. */
    private static final int LONGEST_PLAIN_LIST = 1024;

    private final Shell shell;
    private final Separators separators;
    private final List<Object> fields = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    /** The field with its quoted parts escaped; kept from the first unquoted character that could be special. */
    private @Nullable StringBuilder pattern;

    /** Whether there is a field even if it has no text, as after {@code ""}. */
    private boolean open;

    /** Whether whitespace ended the last field, so that a delimiter after it belongs to the same separator. */
    private boolean afterWhitespace;

    /** In a word with a list, whitespace at the start also takes in the delimiter after it. */
    private final boolean hasList;

    /** The length of the text just after its last unquoted part. */
    private int lastUnquoted;

    private @Nullable PathnameExpansion pathnames;

    private FieldSplitter(Shell shell, boolean hasList) {
        this.hasList = hasList;
        this.shell = shell;
        this.separators = shell.separators();
    }

    /** Returns the fields of a word, given the value of its one part or its {@link Expansion.Pieces}. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static Object[] split(Shell shell, Object value, Quotation quotation) {
        FieldSplitter splitter = new FieldSplitter(shell, hasList(value, quotation));
        splitter.add(value, quotation);
        splitter.endField();
        return splitter.fields.toArray();
    }

    /** Returns the fields of a word that is one unquoted expansion: the text itself, or an {@code Object[]}. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static Object splitText(Shell shell, String text) {
        if (text.isEmpty()) {
            return NO_FIELDS;
        }
        Separators separators = shell.separators();
        boolean whole = shell.isOn(Option.NOGLOB) && separators.text().isEmpty();
        if (whole || isInert(separators, text)) {
            return text;
        }
        Object[] words = text.length() <= LONGEST_PLAIN_LIST ? plainWords(separators, text) : null;
        return words != null ? words : split(shell, text, Quotation.EXPANDED);
    }

    /** Splits text that has only whitespace for separators and no pattern. Returns null for any other. */
    private static Object @Nullable [] plainWords(Separators separators, String text) {
        int count = 0;
        boolean inWord = false;
        for (int i = 0; i < text.length(); i++) {
            boolean blank = separators.isWhitespace(text.charAt(i));
            if (!blank && (isSpecial(text.charAt(i)) || separators.widthAt(text, i) > 0)) {
                return null;
            }
            count += blank || inWord ? 0 : 1;
            inWord = !blank;
        }
        Object[] words = new Object[count];
        for (int i = 0, end = 0; i < count; i++) {
            int start = end;
            while (separators.isWhitespace(text.charAt(start))) {
                start++;
            }
            end = start + 1;
            while (end < text.length() && !separators.isWhitespace(text.charAt(end))) {
                end++;
            }
            words[i] = end == start + 1 ? Values.ofByte(text.charAt(start)) : text.substring(start, end);
        }
        return words;
    }

    /** Tells whether the result of an unquoted expansion passes through splitting and globbing unchanged. */
    public static boolean isInert(Shell shell, Object value) {
        if (value instanceof Long) {
            return !shell.separators().splitsNumbers();
        }
        return value instanceof String result && isInert(shell.separators(), result);
    }

    /** Tells whether unquoted text has a character that can make a pattern of its word. */
    public static boolean mayBePattern(String literal) {
        return !isLiteral(literal, 0, literal.length());
    }

    private static boolean isLiteral(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (isSpecial(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    @TruffleBoundary
    private static boolean isInert(Separators separators, String result) {
        for (int i = 0; i < result.length(); i++) {
            if (isSpecial(result.charAt(i)) || separators.widthAt(result, i) > 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasList(Object value, Quotation quotation) {
        if (value instanceof Expansion.Pieces pieces) {
            for (int i = 0; i < pieces.values().length; i++) {
                if (hasList(pieces.values()[i], pieces.quotations()[i].inside(quotation))) {
                    return true;
                }
            }
        }
        return value instanceof Expansion.Elements list && !(list.star() && quotation == Quotation.QUOTED);
    }

    private static boolean isSpecial(char c) {
        return c == '*' || c == '?' || c == '[' || c == '(' || c == '\\';
    }

    private void add(Object value, Quotation quotation) {
        if (value instanceof Expansion.Pieces pieces) {
            addPieces(pieces, quotation);
        } else if (value instanceof Expansion.Elements elements) {
            addElements(elements, quotation);
        } else {
            addText(Values.text(value), quotation);
        }
    }

    private void addPieces(Expansion.Pieces pieces, Quotation outer) {
        Object[] values = pieces.values();
        if (outer == Quotation.QUOTED && Words.isEmptyList(pieces)) {
            return;
        }
        open |= outer == Quotation.QUOTED;
        for (int i = 0; i < values.length; i++) {
            add(values[i], pieces.quotations()[i].inside(outer));
        }
    }

    private void addElements(Expansion.Elements elements, Quotation quotation) {
        Object[] values = elements.values();
        boolean quoted = quotation == Quotation.QUOTED;
        String first = separators.first();
        if (elements.joining() == Expansion.Joining.AT_IN_OPERAND
                && !quoted
                && !first.isEmpty()
                && !first.equals(" ")) {
            for (int i = 0; i < values.length; i++) {
                addText(i > 0 ? " " : "", Quotation.EXPANDED);
                addText(Values.text(values[i]), Quotation.QUOTED);
            }
            return;
        }
        if (quoted ? elements.star() : !first.isEmpty()) {
            addText(Values.join(values, first), quotation);
            return;
        }
        for (int i = 0; i < values.length; i++) {
            if (i > 0) {
                endField();
            }
            addText(Values.text(values[i]), quotation);
        }
    }

    private void addText(String added, Quotation quotation) {
        Checkpoint.reserve(added.length());
        if (quotation == Quotation.EXPANDED) {
            addSplitting(added);
        } else if (quotation == Quotation.LITERAL) {
            addUnquoted(added, 0, added.length());
        } else {
            text.append(added);
            if (pattern != null) {
                // An escaped slash does not end a bracket expression, so ["/"] is a pattern.
                pattern.append(Glob.escape(added, shell.encoding()).replace("/", "\\/"));
            }
            open = true;
            afterWhitespace = false;
        }
    }

    private void addSplitting(String added) {
        int start = 0;
        int offset = 0;
        while (offset < added.length()) {
            int width = separators.widthAt(added, offset);
            if (width == 0) {
                offset++;
                continue;
            }
            if (!open && offset > start && isLiteral(added, start, offset)) {
                // The common field, which needs no assembling.
                Checkpoint.pass(fields.size(), FIELD_BYTES);
                fields.add(added.substring(start, offset));
                afterWhitespace = separators.isWhitespace(added.charAt(offset));
            } else if (separators.isWhitespace(added.charAt(offset))) {
                addUnquoted(added, start, offset);
                boolean ends = open;
                endField();
                afterWhitespace |= ends || (hasList && fields.isEmpty());
            } else {
                addUnquoted(added, start, offset);
                open |= !afterWhitespace;
                endField();
                afterWhitespace = false;
            }
            offset += width;
            start = offset;
        }
        addUnquoted(added, start, offset);
    }

    private void addUnquoted(String added, int start, int end) {
        if (start == end) {
            return;
        }
        if (pattern == null && !isLiteral(added, start, end)) {
            pattern = new StringBuilder(escapeEarlierText());
        }
        text.append(added, start, end);
        if (pattern != null) {
            pattern.append(added, start, end);
        }
        open = true;
        afterWhitespace = false;
        lastUnquoted = text.length();
    }

    /** Escapes what came before the first special character, except for an unquoted {@code @} of {@code @(a|b)}. */
    private String escapeEarlierText() {
        int keep = lastUnquoted == text.length() && !text.isEmpty() ? text.length() - 1 : text.length();
        return Glob.escape(text.substring(0, keep), shell.encoding()).concat(text.substring(keep));
    }

    private void endField() {
        if (!open) {
            return;
        }
        Checkpoint.pass(fields.size(), FIELD_BYTES);
        String field = text.toString();
        if (pattern == null || !expandPathnames(field, pattern.toString())) {
            fields.add(field);
        }
        text.setLength(0);
        pattern = null;
        open = false;
        lastUnquoted = 0;
    }

    /** Adds the names that a field matches, and returns false if the field stays as it is. */
    private boolean expandPathnames(String field, String glob) {
        if (shell.isOn(Option.NOGLOB) || !Glob.hasMagic(shell.encoding().mask(glob), shell.isOn(Option.EXTGLOB))) {
            return false;
        }
        pathnames = pathnames != null ? pathnames : new PathnameExpansion(shell);
        List<String> names = pathnames.expand(glob);
        if (names.isEmpty() && shell.isOn(Option.FAILGLOB)) {
            // Unlike other errors of expansion, this does not end a shell in POSIX mode.
            shell.reportAndCheck(ShellError.expansion("no match", field));
            shell.finish(1);
            throw new AbortException(false);
        }
        fields.addAll(names);
        return !names.isEmpty() || shell.isOn(Option.NULLGLOB);
    }
}
