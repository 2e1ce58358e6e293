package org.trufflebash.nodes.run;

import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Text;

/**
 * Carries out text such as {@code item_7=$value} or {@code r=${map_3["key"]}} without parsing it or building nodes.
 * Scripts use {@code eval} mostly for that, with a new name or number each time. Whatever could fail, or do more than
 * store one value, is left to the general rules with nothing done.
 */
final class PlainAssignment {
    private static final AsciiSet PUNCTUATION = new AsciiSet("+,-./:=@%");
    private static final AsciiSet OPERATORS = new AsciiSet(" +-*/%&|^<>()");

    private final Shell shell;
    private final String text;
    private int offset;

    private PlainAssignment(Shell shell, String text) {
        this.shell = shell;
        this.text = text;
    }

    /** Tells whether the text has been run. */
    static boolean tryRun(Shell shell, String text) {
        if (shell.needsAttention() || shell.isOn(Option.VERBOSE) || !new PlainAssignment(shell, text).assign()) {
            return false;
        }
        shell.setLastArgument("");
        shell.finish(0);
        return true;
    }

    private boolean assign() {
        String name = name();
        boolean element = accept('[');
        String key = element ? key() : "";
        Object value = name != null && key != null && accept('=') ? value() : null;
        if (name == null || key == null || value == null || offset < text.length()) {
            return false;
        }
        Symbol symbol = shell.symbols().variable(name);
        Variable variable = shell.bindings().find(symbol);
        if (element) {
            return variable != null && store(variable, key, value);
        } else if (variable == null ? symbol.isWatched() : !Guards.takesText(shell, variable)) {
            return false;
        }
        Assignments.assign(shell, symbol, value, false);
        return true;
    }

    private boolean store(Variable array, String key, Object value) {
        Object position = array.has(Attribute.ASSOCIATIVE) ? key : (Object) Values.toCanonicalNumber(key);
        if (!Guards.takesElements(shell, array) || (position instanceof Long index && index < 0)) {
            return false;
        }
        Assignments.assignElement(shell, new Place(array.symbol(), array, null), position, key, value, false);
        return true;
    }

    private @Nullable Object value() {
        if (text.startsWith("$((", offset)) {
            return arithmetic();
        }
        boolean quoted = accept('"');
        Object value = accept('$') ? parameter() : Values.compact(word(quoted));
        return !quoted || accept('"') ? value : null;
    }

    private @Nullable Object parameter() {
        boolean braced = accept('{');
        String name = name();
        boolean element = braced && accept('[');
        String key = element ? key() : "";
        if (name == null || key == null || (braced && !accept('}'))) {
            return null;
        }
        Variable variable = find(name);
        if (variable == null) {
            return element ? null : unset();
        }
        return element ? element(variable, key) : scalar(variable);
    }

    private @Nullable Object element(Variable array, String key) {
        long index = Values.toCanonicalNumber(key);
        if (!Guards.isAssociative(array) && (index < 0 || !Guards.isIndexed(array))) {
            return null;
        }
        Object value = Guards.isIndexed(array)
                ? Guards.indexed(array).get(index)
                : Guards.associative(array).get(key);
        return value != null ? value : unset();
    }

    private @Nullable Object unset() {
        return shell.isOn(Option.NOUNSET) ? null : "";
    }

    private static @Nullable Object scalar(Variable variable) {
        return Guards.isNumber(variable) || Guards.isText(variable) ? variable.scalar() : null;
    }

    /** Takes an expression that assigns nothing and names only numbers, so that it can be evaluated again if it fails. */
    private @Nullable Object arithmetic() {
        if (!text.endsWith("))") || text.contains("++") || text.contains("--")) {
            return null;
        }
        int start = offset + "$((".length();
        for (offset = start; offset < text.length(); ) {
            String name = name();
            if (name != null ? !holdsNumber(find(name)) : !Text.isDigit(peek()) && !OPERATORS.contains(peek())) {
                return null;
            }
            offset += name == null ? 1 : 0;
        }
        try {
            return Arithmetic.evaluate(shell, text.substring(start, text.length() - "))".length()));
        } catch (ShellError e) {
            return null;
        }
    }

    private static boolean holdsNumber(@Nullable Variable variable) {
        Object value = variable == null ? null : scalar(variable);
        return value != null && Values.toCanonicalNumber(value) != Values.NOT_A_NUMBER;
    }

    private @Nullable Variable find(String name) {
        Symbol symbol = shell.symbols().findVariable(name);
        return symbol == null ? null : shell.bindings().find(symbol);
    }

    private @Nullable String name() {
        int start = offset;
        while (offset == start ? Text.isNameStart(peek()) : Text.isNamePart(peek())) {
            offset++;
        }
        return offset > start ? text.substring(start, offset) : null;
    }

    /** Reads a subscript and its closing bracket. */
    private @Nullable String key() {
        boolean quoted = accept('"');
        String key = word(false);
        return (!quoted || accept('"')) && accept(']') && !key.isEmpty() && !key.equals("@") ? key : null;
    }

    /** Reads characters that stand for themselves. */
    private String word(boolean quoted) {
        int start = offset;
        while (Text.isNamePart(peek()) || PUNCTUATION.contains(peek()) || (quoted && peek() == ' ')) {
            offset++;
        }
        return text.substring(start, offset);
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        offset += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }
}
