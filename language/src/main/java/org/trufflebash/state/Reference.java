package org.trufflebash.state;

import org.jspecify.annotations.Nullable;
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

    /** Parses the operand of a builtin, in which a key may hold any character under {@code assoc_expand_once}. */
    public static @Nullable Reference parseOperand(Shell shell, String text) {
        return parseOperand(shell, text, shell.isOn(Option.ASSOC_EXPAND_ONCE));
    }

    /** Parses the operand of a builtin; with {@code literalKey}, a key may hold any character. */
    public static @Nullable Reference parseOperand(Shell shell, String text, boolean literalKey) {
        int end = Text.nameEnd(text, 0);
        if (literalKey && text.startsWith("[", end) && text.endsWith("]")) {
            Symbol symbol = shell.symbols().findVariable(text.substring(0, end));
            Variable variable = symbol == null ? null : shell.variables().lookUpQuietly(symbol);
            if (variable != null && variable.has(Attribute.ASSOCIATIVE) && text.length() > end + 2) {
                return new Reference(text.substring(0, end), text.substring(end + 1, text.length() - 1));
            }
        }
        return parse(text);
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
