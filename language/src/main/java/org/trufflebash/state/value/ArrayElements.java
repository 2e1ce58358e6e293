package org.trufflebash.state.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.DynamicVariable;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Assignment;
import org.trufflebash.text.Quoting;

/**
 * The expanded elements of an array literal, ready to be assigned.
 *
 * @param items values, and a {@link Keyed} for each element that has a subscript
 * @param written the elements as the script has them, for errors
 */
public record ArrayElements(Object[] items, List<Assignment.Element> written) {
    /**
     * {@code [subscript]=value}.
     *
     * @param subscript expanded, but for an indexed array not yet evaluated
     */
    public record Keyed(Object subscript, boolean append, Object value) {
        @Override
        public String toString() {
            return "[" + subscript + (append ? "]+=" : "]=") + value;
        }
    }

    /** Returns the array for a variable without attributes, or null if the elements need the general rules. */
    @TruffleBoundary
    public @Nullable ShellArray toPlainArray(boolean associative) {
        if (associative) {
            return items.length == 0 ? new AssociativeArray() : null;
        }
        for (Object item : items) {
            if (item instanceof Keyed) {
                return null;
            }
        }
        return new IndexedArray(Arrays.copyOf(items, items.length));
    }

    /** Does {@code name=( elements )} or {@code name+=( elements )}, which is {@code declared} if a builtin's operand. */
    @TruffleBoundary
    public void assignTo(Shell shell, Place place, boolean append, boolean declared) {
        Variable existing = place.variable();
        Object before = existing == null ? null : existing.contents();
        ShellArray array = Assignments.writableArray(shell, place, !append);
        // In map=([k]+=x), bash appends to what the map held before.
        AssociativeArray earlier = !append && before instanceof AssociativeArray old ? old : null;
        int flags = existing == null ? 0 : existing.flags();
        switch (array) {
            case IndexedArray indexed -> fill(shell, indexed, flags);
            case AssociativeArray associative ->
                fill(
                        shell,
                        associative,
                        append ? associative : earlier,
                        flags,
                        place.symbol().name(),
                        declared);
        }
        if (existing != null && existing.has(Attribute.DYNAMIC) && existing.has(Attribute.ARRAY)) {
            Object[] keys = array.keys();
            Object[] values = array.values();
            for (int i = 0; i < keys.length; i++) {
                DynamicVariable.of(existing).write(shell, keys[i], values[i]);
            }
        }
        shell.variables().changed(place.symbol());
    }

    private void fill(Shell shell, IndexedArray array, int flags) {
        long index = array.lastIndex() + 1;
        array.reserve(items.length);
        for (Object item : items) {
            if (!(item instanceof Keyed keyed)) {
                array.set(index++, Assignments.convert(shell, flags, null, item));
                continue;
            }
            String subscript = Values.text(keyed.subscript());
            if (Reference.selectsAll(subscript)) {
                shell.reportAndCheck(ShellError.assignment(keyed.toString(), "cannot assign to non-numeric index"));
                continue;
            }
            long given = subscript.isEmpty()
                    ? Long.MIN_VALUE
                    : (Long) shell.variables().key(null, subscript);
            given += given < 0 ? array.lastIndex() + 1 : 0;
            if (given < 0) {
                shell.reportAndCheck(ShellError.assignment(keyed.toString(), "bad array subscript"));
                continue;
            }
            array.set(
                    given, Assignments.convert(shell, flags, keyed.append() ? array.get(given) : null, keyed.value()));
            index = given + 1;
        }
    }

    private void fill(
            Shell shell,
            AssociativeArray array,
            @Nullable AssociativeArray earlier,
            int flags,
            String name,
            boolean declared) {
        if (items.length > 0 && !(items[0] instanceof Keyed)) {
            fillWithPairs(shell, array, flags, declared);
            return;
        }
        for (int i = 0; i < items.length; i++) {
            if (!(items[i] instanceof Keyed keyed)) {
                shell.reportAndCheck(ShellError.assignment(
                        name + ": " + shown(i, declared), "must use subscript when assigning associative array"));
            } else if (Values.isEmpty(keyed.subscript())) {
                shell.reportAndCheck(ShellError.assignment(shown(i, declared), "bad array subscript"));
            } else {
                String key = Values.text(keyed.subscript());
                array.set(
                        key,
                        Assignments.convert(
                                shell,
                                flags,
                                keyed.append() && earlier != null ? earlier.get(key) : null,
                                keyed.value()));
            }
        }
    }

    /** Assigns {@code ( key value key value )}. */
    private void fillWithPairs(Shell shell, AssociativeArray array, int flags, boolean declared) {
        for (int i = 0; i < items.length; i += 2) {
            String key = Values.text(items[i]);
            Object value = i + 1 < items.length ? Values.text(items[i + 1]) : "";
            if (key.isEmpty()) {
                shell.reportAndCheck(ShellError.assignment(shown(i, declared), "bad array subscript"));
            } else {
                array.set(key, Assignments.convert(shell, flags, null, value));
            }
        }
    }

    /** A declaration builtin gets its elements expanded and then quoted again, and an error shows them so. */
    private String shown(int index, boolean declared) {
        if (!declared && written.size() == items.length) {
            return written.get(index).whole().raw();
        }
        return items[index] instanceof Keyed keyed
                ? new Keyed(quote(keyed.subscript()), keyed.append(), quote(keyed.value())).toString()
                : quote(items[index]);
    }

    private static String quote(Object value) {
        return Quoting.single(Values.text(value));
    }
}
