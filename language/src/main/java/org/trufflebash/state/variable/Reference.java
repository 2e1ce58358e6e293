package org.trufflebash.state.variable;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.text.Text;

/** Run-time text of the form {@code name} or {@code name[subscript]}. The subscript is not expanded yet. */
public record Reference(String name, @Nullable String subscript) {
    /** Returns null for text of any other form. */
    public static @Nullable Reference parse(String text) {
        int end = Text.nameEnd(text, 0);
        if (end == 0) {
            return null;
        } else if (end == text.length()) {
            return new Reference(text, null);
        }
        int last = text.length() - 1;
        if (text.charAt(end) != '[' || last == end + 1 || Fragments.subscriptEnd(text, end) != last) {
            return null;
        }
        return new Reference(text.substring(0, end), text.substring(end + 1, last));
    }

    /**
     * Parses the operand of a builtin. Under {@code assoc_expand_once} a key ends at the first bracket, or at the last if
     * the script has the brackets outside quotes.
     */
    public static @Nullable Reference parseOperand(Shell shell, String text) {
        Reference literal = Subscripts.isLiteralForBuiltins(shell) ? withLiteralKey(shell, text) : null;
        if (literal == null) {
            return parse(text);
        }
        return text.indexOf(']') == text.length() - 1 || Subscripts.isWrittenUnquoted(shell, literal.name)
                ? literal
                : null;
    }

    /** Parses text in which the key of an associative array may hold any character. */
    public static @Nullable Reference parseExpanded(Shell shell, String text) {
        Reference literal = withLiteralKey(shell, text);
        return literal == null ? parse(text) : literal;
    }

    private static @Nullable Reference withLiteralKey(Shell shell, String text) {
        int end = Text.nameEnd(text, 0);
        boolean element = text.startsWith("[", end) && text.endsWith("]") && text.length() > end + 2;
        return element && Subscripts.takesKeys(shell, text.substring(0, end))
                ? new Reference(text.substring(0, end), text.substring(end + 1, text.length() - 1))
                : null;
    }

    /** Tells whether the subscript is {@code @} or {@code *}. */
    public boolean isAll() {
        return selectsAll(subscript);
    }

    /** Tells whether text is {@code @} or {@code *}, which select all elements or all positional parameters. */
    public static boolean selectsAll(@Nullable String text) {
        return "@".equals(text) || "*".equals(text);
    }

    @Override
    public String toString() {
        return subscript == null ? name : name + "[" + subscript + "]";
    }
}
