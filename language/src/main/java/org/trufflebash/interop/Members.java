package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** An object for a host, with a fixed set of members that are computed when read. */
@ExportLibrary(InteropLibrary.class)
final class Members implements TruffleObject {
    /** What a method does. */
    interface Action {
        Object run(Object[] arguments) throws UnsupportedTypeException;
    }

    private final String description;
    private final Map<String, Supplier<Object>> values = new LinkedHashMap<>();
    private final Map<String, Method> methods = new HashMap<>();

    Members(String description) {
        this.description = description;
    }

    Members value(String name, Supplier<Object> value) {
        values.put(name, value);
        return this;
    }

    /** Adds a method that takes from {@code least} to {@code most} arguments, -1 being any number. */
    Members method(String name, int least, int most, Action action) {
        Method method = new Method(least, most, action);
        methods.put(name, method);
        return value(name, () -> method);
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return new FixedList(values.keySet().toArray());
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return values.containsKey(name);
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        Supplier<Object> value = values.get(name);
        if (value == null) {
            throw UnknownIdentifierException.create(name);
        }
        return value.get();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInvocable(String name) {
        return methods.containsKey(name);
    }

    @ExportMessage
    @TruffleBoundary
    Object invokeMember(String name, Object[] arguments)
            throws UnknownIdentifierException, UnsupportedTypeException, ArityException {
        Method method = methods.get(name);
        if (method == null) {
            throw UnknownIdentifierException.create(name);
        }
        return method.execute(arguments);
    }

    @ExportMessage
    Object toDisplayString(boolean allowSideEffects) {
        return description;
    }

    /** A method, bound to its object. */
    @ExportLibrary(InteropLibrary.class)
    static final class Method implements TruffleObject {
        private final int least;
        private final int most;
        private final Action action;

        Method(int least, int most, Action action) {
            this.least = least;
            this.most = most;
            this.action = action;
        }

        @ExportMessage
        boolean isExecutable() {
            return true;
        }

        @ExportMessage
        @TruffleBoundary
        Object execute(Object[] arguments) throws UnsupportedTypeException, ArityException {
            if (arguments.length < least || (most >= 0 && arguments.length > most)) {
                throw ArityException.create(least, most, arguments.length);
            }
            return action.run(arguments);
        }
    }
}
