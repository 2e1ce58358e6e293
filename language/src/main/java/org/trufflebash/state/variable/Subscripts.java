package org.trufflebash.state.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.syntax.Argument;
import org.trufflebash.syntax.Command;
import org.trufflebash.text.AsciiSet;

/**
 * How often a subscript is expanded.
 *
 * <p>Whatever evaluates the text {@code name[subscript]} expands the subscript: arithmetic, a nameref, <code>${!name}
 * </code>, {@code -v} and the builtins that take names. Where the shell has expanded that text already, one of two
 * things keeps data from being run. In arithmetic and {@code [[ ]]} the first expansion {@linkplain #protect quotes}
 * what it puts between brackets. Under {@code assoc_expand_once}, builtins take a key as it stands. Up to level 51
 * there is no quoting, and the option covers arithmetic and {@code [[ ]]} too.
 */
public final class Subscripts {
    /** The last level of {@code BASH_COMPAT} at which the first expansion quotes nothing. */
    public static final int LAST_LEVEL_WITHOUT_QUOTING = 51;

    private static final AsciiSet SPECIAL = new AsciiSet("[]$`~\\'\"");

    private Subscripts() {}

    /** Tells whether text in a subscript could be taken for more than itself. */
    public static boolean isSpecial(String text) {
        return SPECIAL.occursIn(text);
    }

    /** Quotes the result of an expansion between brackets, so that expanding the subscript gives it back. */
    @TruffleBoundary
    public static String protect(Shell shell, String text) {
        return shell.options().isCompatibleWith(LAST_LEVEL_WITHOUT_QUOTING) ? text : quote(text, true);
    }

    /** Puts a backslash before each special character, which brackets are only if asked. */
    public static String quote(String text, boolean brackets) {
        StringBuilder quoted = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean special = (c == '[' || c == ']') ? brackets : SPECIAL.find(text, i, i + 1) == i;
            quoted.append(special ? "\\" : "").append(c);
        }
        return quoted.toString();
    }

    /** Undoes {@link #quote}, or returns null if the key needs more expansion than that. */
    public static @Nullable String unquote(String key) {
        if (!isSpecial(key)) {
            return key;
        }
        StringBuilder text = new StringBuilder();
        int i = 0;
        while (i < key.length()) {
            boolean escaped = key.charAt(i) == '\\' && i + 1 < key.length();
            i += escaped ? 1 : 0;
            if (escaped != (SPECIAL.find(key, i, i + 1) == i)) {
                return null;
            }
            text.append(key.charAt(i++));
        }
        return text.toString();
    }

    /** Tells whether a builtin takes the key in its operand as it stands. */
    public static boolean isLiteralForBuiltins(Shell shell) {
        return shell.isOn(Option.ASSOC_EXPAND_ONCE);
    }

    /** Tells whether arithmetic and {@code [[ ]]} take a key as it stands. */
    public static boolean isLiteralForSyntax(Shell shell) {
        return shell.isOn(Option.ASSOC_EXPAND_ONCE) && shell.options().isCompatibleWith(LAST_LEVEL_WITHOUT_QUOTING);
    }

    /** Evaluates a subscript. If {@code literal}, that of an associative array is the key itself. */
    public static Object key(Shell shell, @Nullable Variable variable, String subscript, boolean literal) {
        return literal && variable != null && variable.has(Attribute.ASSOCIATIVE)
                ? subscript
                : shell.variables().key(variable, subscript);
    }

    /** Tells whether a name leads to an associative array. */
    public static boolean takesKeys(Shell shell, String name) {
        Symbol symbol = shell.symbols().findVariable(name);
        Variable variable = symbol == null ? null : shell.variables().lookUpQuietly(symbol);
        return variable != null && variable.has(Attribute.ASSOCIATIVE);
    }

    /** Tells whether an argument of the running command starts with the name and a bracket, outside quotes. */
    public static boolean isWrittenUnquoted(Shell shell, String name) {
        if (shell.command() instanceof Command.Simple command) {
            for (Argument argument : command.arguments()) {
                if (argument.word().leadingText().startsWith(name + "[")) {
                    return true;
                }
            }
        }
        return false;
    }
}
