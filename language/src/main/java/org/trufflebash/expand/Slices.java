package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** <code>${parameter:offset:length}</code>, on text and on lists. */
public final class Slices {
    /** The length of a slice that goes to the end. */
    public static final long TO_END = Long.MAX_VALUE;

    private static final int FRONT = 8;
    private static final Object[] NO_VALUES = {};

    private Slices() {}

    /** Returns characters of a text, or null if a negative length ends before the offset. */
    public static @Nullable String ofText(Shell shell, String text, long offset, long length) {
        boolean oneByte = length == 1
                && offset >= 0
                && offset < text.length()
                && (shell.characters().isKnownAscii(text) || shell.encoding().isSingleByte());
        return oneByte ? Values.ofByte(Values.byteAt(text, (int) offset)) : ofAnyText(shell, text, offset, length);
    }

    @TruffleBoundary
    private static @Nullable String ofAnyText(Shell shell, String text, long offset, long length) {
        if (offset >= 0 && offset <= FRONT && length >= 0 && (length <= FRONT || length == TO_END)) {
            // A scanner cuts each text only once or twice, so counting all its characters would be the larger cost.
            int start = shell.encoding().advance(text, 0, offset);
            return part(
                    text,
                    start,
                    length == TO_END ? text.length() : shell.encoding().advance(text, start, length));
        }
        int size = size(shell, text);
        long start = offset < 0 ? offset + size : offset;
        if (start < 0 || start > size) {
            return "";
        }
        long end = length < 0 ? size + length : start + Math.min(length, size - start);
        if (end < start) {
            return null;
        } else if (size == text.length()) {
            return part(text, (int) start, (int) end);
        }
        return part(
                text,
                shell.characters().offset(text, (int) start),
                shell.characters().offset(text, (int) end));
    }

    private static String part(String text, int start, int end) {
        Checkpoint.reserve(end - start);
        return end - start == 1 ? Values.ofByte(text.charAt(start)) : text.substring(start, end);
    }

    /** Tells whether an offset is in a text or at its end. */
    public static boolean reaches(Shell shell, String text, long offset) {
        return offset == 0 || reachesByCount(shell, text, offset);
    }

    @TruffleBoundary
    private static boolean reachesByCount(Shell shell, String text, long offset) {
        int size = size(shell, text);
        return offset >= -size && offset <= size;
    }

    /** Tells whether a list has an element from an offset on, or has it just after its last parameter. */
    @TruffleBoundary
    public static boolean reaches(Shell shell, Parameter list, long offset) {
        String text = scalar(shell, list);
        return text != null
                ? reaches(shell, text, offset)
                : values(shell, list, offset, 1).length > 0
                        || (!list.isVariable() && offset == shell.parameters().count() + 1);
    }

    /** Tells whether a list is an array without elements. */
    @TruffleBoundary
    public static boolean isEmptyArray(Shell shell, Parameter list) {
        return list.isVariable()
                && shell.variables().array(list.variable(shell)).size() == 0;
    }

    /** Returns a part of a parameter that is a list, or null if the length is negative. */
    @TruffleBoundary
    public static @Nullable Object ofList(Shell shell, Parameter list, long offset, long length) {
        String text = scalar(shell, list);
        if (text != null) {
            return ofText(shell, text, offset, length);
        }
        return length < 0 && reaches(shell, list, offset)
                ? null
                : new Expansion.Elements(values(shell, list, offset, length < 0 ? TO_END : length), list.isStar());
    }

    private static int size(Shell shell, String text) {
        return shell.encoding().isSingleByte()
                ? text.length()
                : shell.characters().lengthToSlice(text);
    }

    /** Returns the text of a variable that is written as a list and is none. */
    private static @Nullable String scalar(Shell shell, Parameter list) {
        Variable variable = list.variable(shell);
        return variable != null && !variable.has(Attribute.ARRAY) && variable.isSet()
                ? Values.text(shell.variables().values(variable)[0])
                : null;
    }

    private static Object[] values(Shell shell, Parameter list, long offset, long length) {
        return list.isVariable()
                ? ofArray(shell.variables().array(list.variable(shell)), offset, length)
                : ofParameters(shell, offset, length);
    }

    /** Returns positional parameters, among which {@code $0} has offset 0. */
    private static Object[] ofParameters(Shell shell, long offset, long length) {
        Parameters parameters = shell.parameters();
        long start = offset < 0 ? offset + parameters.count() + 1 : offset;
        if (start < 0 || start > parameters.count() || length == 0) {
            return NO_VALUES;
        } else if (start > 0) {
            return parameters.slice((int) start, length);
        }
        Object[] rest = parameters.slice(1, length - 1);
        Object[] values = new Object[rest.length + 1];
        values[0] = shell.name();
        System.arraycopy(rest, 0, values, 1, rest.length);
        return values;
    }

    /** Returns elements of an array, from the first whose index is at least the offset. */
    private static Object[] ofArray(ShellArray array, long offset, long length) {
        if (array instanceof IndexedArray indexed) {
            long start = offset < 0 ? offset + indexed.lastIndex() + 1 : offset;
            return start < 0 ? NO_VALUES : indexed.slice(start, length);
        }
        // For an associative array, bash counts from 1 and takes 0 to mean 1, as an offset and as a length.
        long start = offset < 0 ? offset + array.size() + 1 : offset;
        return start < 0
                ? NO_VALUES
                : new IndexedArray(array.values()).slice(Math.max(0, start - 1), Math.max(1, length));
    }
}
