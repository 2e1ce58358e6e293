package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.DynamicVariable;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Quoting;

/** Prints variables as commands that would recreate them. */
public final class Declarations {
    private Declarations() {}

    /** Returns what {@code declare -p} prints. */
    @TruffleBoundary
    public static String declaration(Shell shell, Variable variable) {
        String rest = nameAndValue(shell, variable);
        // Reading a computed variable can give it an attribute.
        Variable read =
                variable.has(Attribute.DYNAMIC) ? shell.bindings().findFrom(variable.symbol(), variable.scope()) : null;
        return command(read == null ? variable : read) + rest;
    }

    /** Returns a variable's line in a listing of many, which does not show the likes of {@code RANDOM}. */
    public static String listed(Shell shell, Variable variable) {
        return isUnlisted(variable) ? command(variable) + variable.name() : declaration(shell, variable);
    }

    private static String listed(Shell shell, String value) {
        if (shell.isOn(Option.POSIX)) {
            return Quoting.hasMetacharacter(value) ? Quoting.single(value) : value;
        }
        return Quoting.listed(value, shell.encoding());
    }

    private static String command(Variable variable) {
        String letters = Attribute.letters(variable.flags());
        return "declare -" + (letters.isEmpty() ? "-" : letters) + " ";
    }

    private static boolean isUnlisted(Variable variable) {
        return variable.has(Attribute.DYNAMIC) && DynamicVariable.of(variable).isUnlisted();
    }

    /** Returns {@code name="value"}, or the bare name of an unset variable. */
    public static String nameAndValue(Shell shell, Variable variable) {
        Object contents = shell.variables().contents(variable);
        if (contents == null) {
            return variable.name();
        }
        return variable.name() + "="
                + (contents instanceof ShellArray array
                        ? literal(array, shell.encoding())
                        : Quoting.declared(Values.text(contents), shell.encoding()));
    }

    /** Returns the line that {@code set} lists for a variable, or null if it lists none. */
    public static @Nullable String assignment(Shell shell, Variable variable) {
        Object contents = isUnlisted(variable) ? null : shell.variables().contents(variable);
        if (contents == null) {
            return null;
        }
        return variable.name() + "="
                + (contents instanceof ShellArray array
                        ? literal(array, shell.encoding())
                        : listed(shell, Values.text(contents)));
    }

    /** Returns <code>${name[@]@K}</code>: keys and values in turn, quoted. */
    static String keysAndValues(ShellArray array, Encoding encoding) {
        return pairs(array, "", " ", encoding);
    }

    static String literal(ShellArray array, Encoding encoding) {
        return "(" + pairs(array, "[", "]=", encoding) + ")";
    }

    private static String pairs(ShellArray array, String beforeKey, String afterKey, Encoding encoding) {
        Object[] keys = array.keys();
        Object[] values = array.values();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < keys.length; i++) {
            text.append(beforeKey).append(Quoting.key(Values.text(keys[i]), encoding));
            text.append(afterKey).append(Quoting.declared(Values.text(values[i]), encoding));
            if (i + 1 < keys.length || array instanceof AssociativeArray) {
                text.append(' ');
            }
        }
        return text.toString();
    }
}
