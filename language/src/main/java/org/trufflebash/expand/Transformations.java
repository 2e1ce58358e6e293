package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Escapes;
import org.trufflebash.text.LetterCase;
import org.trufflebash.text.Quoting;

/** The operators of <code>${parameter@letter}</code>. */
public final class Transformations {
    private Transformations() {}

    /** Transforms a parameter's value, which is null if it is unset. */
    @TruffleBoundary
    public static Object apply(Shell shell, char letter, Parameter parameter, @Nullable Object value) {
        Variable variable = parameter.isVariable()
                ? shell.variables().lookUpQuietly(shell.symbols().variable(parameter.name()))
                : null;
        if (!(value instanceof Expansion.Elements elements)) {
            return letter == 'a' || letter == 'A' || value != null ? one(shell, letter, variable, value) : "";
        }
        Object[] values = elements.values();
        boolean array = variable != null && variable.has(Attribute.ARRAY);
        if (letter == 'A' && !parameter.isVariable()) {
            List<Object> command = new ArrayList<>(List.of("set", "--"));
            command.addAll(List.of(each(shell, 'Q', null, values)));
            return values.length == 0 ? elements : new Expansion.Elements(command.toArray(), elements.star());
        } else if (letter == 'A' && array) {
            String command = Declarations.declaration(shell, Objects.requireNonNull(variable));
            return new Expansion.Elements(Arrays.stream(command.split(" ", 3)).toArray(), elements.star());
        } else if (letter == 'K' && array && values.length > 0) {
            return Declarations.keysAndValues(shell.variables().array(variable), shell.encoding());
        } else if (letter == 'k' && array) {
            return new Expansion.Elements(
                    interleave(shell.variables().array(variable).keys(), values), elements.star());
        } else if (letter == 'a' && variable != null && !variable.isSet()) {
            return Attribute.letters(variable.flags());
        }
        return new Expansion.Elements(each(shell, letter, variable, values), elements.star());
    }

    /** Tells whether an operator asks for the attributes of an array that has elements, if not element 0. */
    @TruffleBoundary
    public static boolean describesArray(Shell shell, char letter, Parameter parameter) {
        Variable variable =
                (letter == 'a' || letter == 'A') && parameter.subscript() == null ? parameter.variable(shell) : null;
        return variable != null
                && variable.has(Attribute.ARRAY)
                && shell.variables().array(variable).size() > 0;
    }

    private static Object[] interleave(Object[] keys, Object[] values) {
        Object[] both = new Object[keys.length * 2];
        for (int i = 0; i < keys.length; i++) {
            both[2 * i] = keys[i];
            both[2 * i + 1] = values[i];
        }
        return both;
    }

    private static Object[] each(Shell shell, char letter, @Nullable Variable variable, Object[] values) {
        Object[] results = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            results[i] = one(shell, letter, variable, values[i]);
        }
        return results;
    }

    private static String one(Shell shell, char letter, @Nullable Variable variable, @Nullable Object value) {
        String text = value == null ? "" : Values.text(value);
        Encoding encoding = shell.encoding();
        return switch (letter) {
            case 'Q', 'K', 'k' -> Quoting.reusable(text, encoding);
            case 'E' -> Escapes.ansiC(text, encoding);
            case 'P' -> Prompt.expand(shell, text);
            case 'U' -> LetterCase.UPPER.apply(text, encoding);
            case 'u' -> LetterCase.UPPER.applyToFirst(text, encoding);
            case 'L' -> LetterCase.LOWER.apply(text, encoding);
            case 'a' -> variable == null ? "" : Attribute.letters(variable.flags());
            case 'A' ->
                variable == null ? "" : assignment(variable, value == null ? null : Quoting.reusable(text, encoding));
            default -> throw new IllegalArgumentException("no transformation @" + letter);
        };
    }

    private static String assignment(Variable variable, @Nullable String quotedValue) {
        String letters = Attribute.letters(variable.flags());
        String assignment = quotedValue == null ? variable.name() : variable.name() + "=" + quotedValue;
        if (letters.isEmpty()) {
            return quotedValue == null ? "" : assignment;
        }
        return "declare -" + letters + " " + assignment;
    }
}
