package org.trufflebash.state.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.LetterCase;
import org.trufflebash.text.Text;

/**
 * The rules for assigning to variables, in full. Nodes put fast paths for plain variables in front. A refusal is a
 * {@link ShellError}.
 */
public final class Assignments {
    private Assignments() {}

    /** Does {@code name=value} or {@code name+=value}. */
    @TruffleBoundary
    public static void assign(Shell shell, Symbol symbol, Object value, boolean append) {
        Variable variable = shell.bindings().find(symbol);
        if (variable != null
                && !append
                && variable.acceptsText()
                && shell.bindings().owns(variable)
                && !shell.isOn(Option.ALLEXPORT)) {
            variable.setScalar(value);
        } else {
            assign(shell, scalarPlaceOf(shell, symbol, variable), value, append);
        }
    }

    /** A local nameref assigns to what its own function sees, even if a callee has a local of that name. */
    private static Place scalarPlaceOf(Shell shell, Symbol symbol, @Nullable Variable variable) {
        Symbol target =
                variable != null && variable.scope() > 0 && variable.has(Attribute.NAMEREF) ? variable.target() : null;
        Variable innermost = target == null ? null : shell.bindings().find(target);
        Place place = null;
        if (variable != null && target != null && innermost != null && innermost.scope() > variable.scope()) {
            place = shell.variables().resolve(target, shell.bindings().findFrom(target, variable.scope()));
        }
        return place != null ? place : placeOf(shell, symbol);
    }

    /** Assigns to the operand of a builtin such as {@code read}, and returns false if that is no variable name. */
    @TruffleBoundary
    public static boolean assignOperand(Shell shell, String operand, Object value) {
        Symbol known = shell.symbols().findVariable(operand);
        if (known != null) {
            assign(shell, known, value, false);
            return true;
        }
        Reference reference = Reference.parseOperand(shell, operand);
        if (reference == null) {
            return false;
        }
        Symbol symbol = shell.symbols().variable(reference.name());
        String subscript = reference.subscript();
        if (subscript == null) {
            assign(shell, symbol, value, false);
        } else {
            assignSubscript(
                    shell,
                    arrayPlaceOf(shell, symbol),
                    subscript,
                    Subscripts.isLiteralForBuiltins(shell),
                    value,
                    false);
        }
        return true;
    }

    /** Assigns at a place whose namerefs have been followed. */
    public static void assign(Shell shell, Place place, Object value, boolean append) {
        String subscript = place.subscript();
        if (Reference.selectsAll(subscript)) {
            throw badSubscript(place, Objects.requireNonNull(subscript));
        } else if (subscript != null) {
            assignSubscript(shell, place, subscript, false, value, append);
        } else if (place.has(Attribute.ARRAY)) {
            assignElement(shell, place, place.has(Attribute.INDEXED) ? (Object) 0L : "0", "0", value, append);
        } else {
            assignScalar(shell, place, value, append);
        }
    }

    /** Assigns to an element, given its subscript as text, which if {@code literal} is the key itself. */
    public static void assignSubscript(
            Shell shell, Place place, String subscript, boolean literal, Object value, boolean append) {
        checkSubscript(place, subscript);
        assignElement(
                shell, place, Subscripts.key(shell, place.variable(), subscript, literal), subscript, value, append);
    }

    /** Assigns to an element, given its evaluated key and, for errors, its subscript as written. */
    @TruffleBoundary
    public static void assignElement(
            Shell shell, Place place, Object key, String subscript, Object value, boolean append) {
        Object position = position(shell, place, key);
        if (position == null) {
            throw badSubscript(place, subscript);
        }
        checkWritable(place);
        Variable existing = place.variable();
        if (existing != null && existing.has(Attribute.NAMEREF) && !existing.isSet()) {
            throw invalidName("");
        }
        Object old = append && existing != null ? shell.variables().element(existing, position) : null;
        Object converted = existing == null ? value : convert(shell, existing.flags(), old, value);
        if (existing != null && existing.has(Attribute.DYNAMIC)) {
            DynamicVariable.of(existing).write(shell, position, converted);
            return;
        }
        switch (writableArray(shell, place, false)) {
            case IndexedArray array -> array.set((Long) position, converted);
            case AssociativeArray array -> array.set(Values.text(position), converted);
        }
        shell.variables().changed(place.symbol());
    }

    /** Replaces an indexed array's elements, as {@code read -a} does. */
    @TruffleBoundary
    public static void assignArray(Shell shell, Symbol symbol, List<?> values) {
        Place place = arrayPlaceOf(shell, symbol);
        if (place.has(Attribute.ASSOCIATIVE)) {
            throw new ShellError(ShellError.Kind.BUILTIN, symbol.name() + ": not an indexed array", 1);
        }
        IndexedArray array = (IndexedArray) writableArray(shell, place, true);
        int flags = place.variable() == null ? 0 : place.variable().flags();
        for (Object value : values) {
            array.add(convert(shell, flags, null, value));
        }
    }

    /** Returns the elements at a place for changing, emptied if asked. A scalar there becomes element 0. */
    @TruffleBoundary
    public static ShellArray writableArray(Shell shell, Place place, boolean clear) {
        checkWritable(place);
        warnOfLostNameref(shell, place);
        Variable variable = shell.bindings().writable(place);
        if (!clear && variable.contents() instanceof ShellArray array) {
            return array;
        }
        boolean associative = variable.has(Attribute.ASSOCIATIVE);
        if (variable.has(Attribute.DYNAMIC) && variable.has(Attribute.ARRAY)) {
            return ShellArray.of(associative, null);
        }
        boolean empty = clear || variable.has(Attribute.NAMEREF);
        ShellArray array = ShellArray.forVariable(
                variable.flags(), empty ? null : shell.variables().contents(variable));
        variable.remove(Attribute.DYNAMIC | Attribute.NAMEREF);
        variable.add(associative ? 0 : Attribute.INDEXED);
        variable.setContents(array);
        return array;
    }

    /** Returns where an assignment to the name goes. */
    @TruffleBoundary
    public static Place placeOf(Shell shell, Symbol symbol) {
        Place place = shell.variables().resolve(symbol);
        if (place == null) {
            throw new ShellError(ShellError.Kind.ASSIGNMENT, "", 1);
        }
        return place;
    }

    /** Returns where an assignment to an element of the name goes. */
    @TruffleBoundary
    public static Place arrayPlaceOf(Shell shell, Symbol symbol) {
        Place place = placeOf(shell, symbol);
        if (place.subscript() != null) {
            throw invalidName(place.text());
        } else if (place.has(Attribute.READONLY) && !place.symbol().equals(symbol)) {
            throw ShellError.readonly(symbol.name());
        }
        return place;
    }

    /** Says that a nameref is about to become an array. */
    public static void warnOfLostNameref(Shell shell, Place place) {
        if (place.has(Attribute.NAMEREF) && !place.has(Attribute.READONLY)) {
            shell.report("warning: " + place.symbol().name() + ": removing nameref attribute");
        }
    }

    /** Applies the integer and case attributes to a value, appending it to {@code old} unless that is null. */
    @TruffleBoundary
    public static Object convert(Shell shell, int flags, @Nullable Object old, Object value) {
        if ((flags & Attribute.INTEGER) != 0) {
            return (old == null ? 0 : evaluate(shell, old)) + evaluate(shell, value);
        }
        Object whole = old == null ? value : Values.concat(old, value);
        if ((flags & Attribute.CASE) == 0 || !(whole instanceof String text)) {
            return whole;
        } else if ((flags & Attribute.UPPER) != 0) {
            return LetterCase.UPPER.apply(text, shell.encoding());
        }
        String lower = LetterCase.LOWER.apply(text, shell.encoding());
        return (flags & Attribute.LOWER) != 0 ? lower : LetterCase.UPPER.applyToFirst(lower, shell.encoding());
    }

    /** Assigns to a nameref itself, as a {@code for} loop does. */
    @TruffleBoundary
    public static void retarget(Shell shell, Variable nameref, String target) {
        if (nameref.has(Attribute.READONLY) && (nameref.isSet() || Reference.parse(target) != null)) {
            throw ShellError.readonly(nameref.name());
        } else if (Reference.parse(target) == null) {
            throw invalidName(target);
        }
        setReference(shell, shell.bindings().writable(nameref), target);
    }

    /** Points a nameref at the given text, which has been checked. */
    @TruffleBoundary
    public static void setReference(Shell shell, Variable nameref, String target) {
        nameref.setReference(target, Text.isName(target) ? shell.symbols().variable(target) : null);
    }

    /** Tells whether a subscript is empty, or is {@code @} or {@code *}, which only an associative array takes. */
    public static boolean namesNoElement(@Nullable Variable variable, String subscript) {
        boolean associative = variable != null && variable.has(Attribute.ASSOCIATIVE);
        return subscript.isEmpty() || (Reference.selectsAll(subscript) && !associative);
    }

    /** Refuses a subscript that names no element. */
    @TruffleBoundary
    public static void checkSubscript(Place place, String subscript) {
        if (namesNoElement(place.variable(), subscript)) {
            throw badSubscript(place, subscript);
        }
    }

    @TruffleBoundary
    public static ShellError invalidName(String name) {
        return new ShellError(ShellError.Kind.NAME, "`" + name + "': not a valid identifier", 1);
    }

    /** Returns the key, with a negative index counted from the end, or null if it can name no element. */
    public static @Nullable Object position(Shell shell, Place place, Object key) {
        if (place.has(Attribute.ASSOCIATIVE)) {
            return Values.isEmpty(key) ? null : key;
        }
        long index = (Long) key;
        if (index < 0) {
            index += ((IndexedArray) shell.variables().array(place.variable())).lastIndex() + 1;
        }
        return index < 0 ? null : index;
    }

    private static void assignScalar(Shell shell, Place place, Object value, boolean append) {
        Variable existing = place.variable();
        if (existing != null && existing.has(Attribute.NAMEREF)) {
            retarget(
                    shell,
                    existing,
                    Values.text(convert(shell, existing.flags() & (Attribute.CASE | Attribute.INTEGER), null, value)));
            return;
        }
        checkWritable(place);
        if (existing == null || !existing.has(Attribute.INTEGER | Attribute.CASE | Attribute.DYNAMIC)) {
            Variable variable = shell.bindings().writable(place);
            if (append) {
                variable.append(value);
            } else {
                variable.setScalar(value);
            }
        } else if (!append && existing.contents() == DynamicVariable.BASHPID) {
            return;
        } else {
            Object converted =
                    convert(shell, existing.flags(), append ? shell.variables().value(place) : null, value);
            if (existing.has(Attribute.DYNAMIC)) {
                DynamicVariable.of(existing).write(shell, null, converted);
                return;
            }
            shell.bindings().writable(place).setScalar(converted);
        }
        if (existing != null && existing.has(Attribute.WRITE_THROUGH)) {
            writeThrough(shell, place);
        }
        if (shell.isOn(Option.ALLEXPORT)) {
            shell.bindings().writable(place).add(Attribute.EXPORT);
        }
        shell.variables().changed(place.symbol());
    }

    private static void writeThrough(Shell shell, Place place) {
        Variable prefix = shell.bindings().writable(place);
        Variable hidden = shell.bindings().findFrom(place.symbol(), prefix.scope() - 1);
        assign(shell, new Place(place.symbol(), hidden, null), Objects.requireNonNull(prefix.scalar()), false);
    }

    private static long evaluate(Shell shell, Object value) {
        long number = Values.toCanonicalNumber(value);
        return number != Values.NOT_A_NUMBER ? number : shell.expander().arithmetic(shell, Values.text(value));
    }

    private static void checkWritable(Place place) {
        if (place.has(Attribute.READONLY)) {
            throw ShellError.readonly(place.symbol().name());
        }
    }

    private static ShellError badSubscript(Place place, String subscript) {
        return ShellError.assignment(place.symbol().name() + "[" + subscript + "]", "bad array subscript");
    }
}
