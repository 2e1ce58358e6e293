package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Optional;
import java.util.function.Consumer;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/** An indexed array as a list. Like <code>"${a[@]}"</code> it has no gaps, so a position may not be the index. */
@ExportLibrary(InteropLibrary.class)
final class ListView implements TruffleObject {
    private final Elements elements;

    ListView(Elements elements) {
        this.elements = elements;
    }

    @ExportMessage
    boolean hasArrayElements() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    long getArraySize() {
        return elements.read(array -> array instanceof IndexedArray ? array.size() : 0);
    }

    @ExportMessage
    boolean isArrayElementReadable(long position) {
        return position >= 0 && position < getArraySize();
    }

    @ExportMessage(name = "isArrayElementModifiable")
    @ExportMessage(name = "isArrayElementRemovable")
    @TruffleBoundary
    boolean isChangeable(long position) {
        return isArrayElementReadable(position) && elements.isWritable();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isArrayElementInsertable(long position) {
        return elements.isWritable()
                && elements.read(array -> array instanceof IndexedArray && array.size() == position);
    }

    @ExportMessage
    @TruffleBoundary
    Object readArrayElement(long position) throws InvalidArrayIndexException {
        return elements.toHost(elements.read(array -> array instanceof IndexedArray list && position >= 0
                        ? Optional.ofNullable(list.get(index(list, position)))
                        : Optional.empty())
                .orElseThrow(() -> InvalidArrayIndexException.create(position)));
    }

    @ExportMessage
    @TruffleBoundary
    void writeArrayElement(long position, Object value)
            throws UnsupportedMessageException, UnsupportedTypeException, InvalidArrayIndexException {
        check(position, isChangeable(position) || isArrayElementInsertable(position));
        Object scalar = elements.fromHost(value);
        change(list -> list.set(index(list, position), scalar));
    }

    @ExportMessage
    @TruffleBoundary
    void removeArrayElement(long position) throws UnsupportedMessageException, InvalidArrayIndexException {
        check(position, isChangeable(position));
        change(list -> list.remove(index(list, position)));
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return Text.toUnicode("(" + Values.join(elements.read(ShellArray::values), " ") + ")");
    }

    private void check(long position, boolean allowed) throws UnsupportedMessageException, InvalidArrayIndexException {
        if (!elements.isWritable()) {
            throw UnsupportedMessageException.create();
        } else if (!allowed) {
            throw InvalidArrayIndexException.create(position);
        }
    }

    private void change(Consumer<IndexedArray> writer) {
        elements.write(array -> {
            if (array instanceof IndexedArray list) {
                writer.accept(list);
            }
        });
    }

    private static long index(IndexedArray list, long position) {
        if (position >= list.size()) {
            return list.lastIndex() + 1;
        }
        return list.lastIndex() + 1 == list.size() ? position : (Long) list.keys()[(int) position];
    }
}
