package org.trufflebash.builtins.variable;

import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.AssignmentWord;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.state.variable.Subscripts;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.text.Text;

/**
 * An operand of a declaration builtin: a name, perhaps with a subscript and a value.
 *
 * @param value null if there is no equals sign; else a value, or {@link ArrayElements} for an unquoted literal
 */
record Operand(
        String name,
        @Nullable String subscript,
        boolean append,
        @Nullable Object value) {
    /** Returns null if the word does not start with a name. */
    static @Nullable Operand of(Shell shell, Object word) {
        if (word instanceof AssignmentWord assignment) {
            return new Operand(
                    assignment.symbol().name(), assignment.subscript(), assignment.append(), assignment.value());
        }
        String text = Values.text(word);
        int nameEnd = Text.nameEnd(text, 0);
        int end = nameEnd;
        String subscript = null;
        if (nameEnd > 0 && text.startsWith("[", nameEnd)) {
            boolean literal = hasLiteralKey(shell, text.substring(0, nameEnd));
            end = (literal ? text.indexOf(']') : Fragments.subscriptEnd(text, nameEnd)) + 1;
            subscript = end == 0 ? null : text.substring(nameEnd + 1, end - 1);
        }
        boolean append = text.startsWith("+=", end);
        if (end == 0 || (end < text.length() && !append && text.charAt(end) != '=')) {
            return null;
        }
        String value = end == text.length() ? null : text.substring(end + (append ? 2 : 1));
        return value == null && "".equals(subscript)
                ? null
                : new Operand(text.substring(0, nameEnd), subscript, append, value);
    }

    /** Tells whether {@code assoc_expand_once} applies, which it does to an operand that is written as an assignment. */
    static boolean hasLiteralKey(Shell shell, String name) {
        return Subscripts.isLiteralForBuiltins(shell) && Subscripts.isWrittenUnquoted(shell, name);
    }

    /** Returns the name with its subscript. */
    String target() {
        return new Reference(name, subscript).toString();
    }
}
