package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/** An associative array as a map. */
@ExportLibrary(InteropLibrary.class)
final class MapView implements TruffleObject {
    private final Elements elements;

    MapView(Elements elements) {
        this.elements = elements;
    }

    @ExportMessage
    boolean hasHashEntries() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    long getHashSize() {
        return elements.read(array -> array instanceof AssociativeArray ? array.size() : 0);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isHashEntryReadable(Object key) {
        return find(key).isPresent();
    }

    @ExportMessage(name = "isHashEntryModifiable")
    @ExportMessage(name = "isHashEntryRemovable")
    @TruffleBoundary
    boolean isChangeable(Object key) {
        return isHashEntryReadable(key) && elements.isWritable();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isHashEntryInsertable(Object key) {
        return text(key) != null && !isHashEntryReadable(key) && elements.isWritable();
    }

    @ExportMessage
    @TruffleBoundary
    Object readHashValue(Object key) throws UnknownKeyException {
        return elements.toHost(find(key).orElseThrow(() -> UnknownKeyException.create(key)));
    }

    @ExportMessage
    @TruffleBoundary
    void writeHashEntry(Object key, Object value) throws UnsupportedMessageException, UnsupportedTypeException {
        String text = Foreign.key(key);
        Object scalar = elements.fromHost(value);
        change(table -> table.set(text, scalar));
    }

    @ExportMessage
    @TruffleBoundary
    void removeHashEntry(Object key) throws UnsupportedMessageException, UnknownKeyException {
        String text = text(key);
        if (text == null || !isHashEntryReadable(key)) {
            throw UnknownKeyException.create(key);
        }
        change(table -> table.remove(text));
    }

    @ExportMessage
    @TruffleBoundary
    Object getHashEntriesIterator() throws UnsupportedMessageException {
        boolean integers = elements.areIntegers();
        ShellArray table = snapshot();
        Object[] keys = table.keys();
        Object[] values = table.values();
        Object[] entries = new Object[keys.length];
        Arrays.setAll(entries, i -> new FixedList(Foreign.toHost(keys[i], false), Foreign.toHost(values[i], integers)));
        return InteropLibrary.getUncached().getIterator(new FixedList(entries));
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        ShellArray table = snapshot();
        Object[] keys = table.keys();
        Object[] values = table.values();
        Object[] entries = new Object[keys.length];
        Arrays.setAll(entries, i -> "[" + keys[i] + "]=" + values[i]);
        return Text.toUnicode("(" + Values.join(entries, " ") + ")");
    }

    private ShellArray snapshot() {
        return elements.read(array -> array instanceof AssociativeArray ? array.copy() : new AssociativeArray());
    }

    private Optional<Object> find(Object key) {
        String text = text(key);
        return elements.read(array ->
                Optional.ofNullable(text != null && array instanceof AssociativeArray table ? table.get(text) : null));
    }

    private void change(Consumer<AssociativeArray> writer) throws UnsupportedMessageException {
        if (!elements.isWritable()) {
            throw UnsupportedMessageException.create();
        }
        elements.write(array -> {
            if (array instanceof AssociativeArray table) {
                writer.accept(table);
            }
        });
    }

    private static @Nullable String text(Object key) {
        try {
            return Foreign.key(key);
        } catch (Refusal | UnsupportedTypeException e) {
            return null;
        }
    }
}
