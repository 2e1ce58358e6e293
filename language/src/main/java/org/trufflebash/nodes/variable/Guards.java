package org.trufflebash.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.TextTail;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** The conditions under which a fast path may touch a variable. */
public final class Guards {
    private Guards() {}

    public static boolean isNumber(@Nullable Variable variable) {
        return variable != null && variable.isNumber();
    }

    public static boolean isText(@Nullable Variable variable) {
        return variable != null && variable.isPlainToRead() && variable.contents() instanceof String;
    }

    public static boolean isTail(@Nullable Variable variable) {
        return variable != null && variable.isPlainToRead() && variable.contents() instanceof TextTail;
    }

    public static boolean isIndexed(@Nullable Variable variable) {
        return variable != null && variable.contents() instanceof IndexedArray;
    }

    public static boolean isAssociative(@Nullable Variable variable) {
        return variable != null && variable.contents() instanceof AssociativeArray;
    }

    public static boolean refersToElement(@Nullable Variable variable) {
        return variable != null && variable.has(Attribute.NAMEREF) && variable.target() == null && variable.isSet();
    }

    public static boolean takesNumber(Shell shell, @Nullable Variable variable) {
        return variable != null && variable.acceptsNumber() && isWritable(shell, variable);
    }

    public static boolean takesText(Shell shell, @Nullable Variable variable) {
        return variable != null && variable.acceptsText() && isWritable(shell, variable);
    }

    public static boolean takesElements(Shell shell, @Nullable Variable variable) {
        return variable != null
                && variable.acceptsElements()
                && shell.bindings().owns(variable);
    }

    /** Tells whether text assigned to the variable is evaluated, and nothing else happens to it. */
    public static boolean evaluatesText(@Nullable Variable variable) {
        return variable != null && variable.has(Attribute.INTEGER) && variable.acceptsNumber();
    }

    public static IndexedArray indexed(Variable variable) {
        return CompilerDirectives.castExact(variable.contents(), IndexedArray.class);
    }

    public static AssociativeArray associative(Variable variable) {
        return CompilerDirectives.castExact(variable.contents(), AssociativeArray.class);
    }

    private static boolean isWritable(Shell shell, Variable variable) {
        return shell.bindings().owns(variable) && !shell.isOn(Option.ALLEXPORT);
    }
}
