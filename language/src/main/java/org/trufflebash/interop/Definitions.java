package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import java.util.Map;

/**
 * The status of a source that defines functions. It is a number, and it also has those functions as members, so that a
 * language with no way to reach the bindings needs only its {@code eval}. Calling it calls the last of them.
 */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "status")
final class Definitions implements TruffleObject {
    final Object status;
    private final Map<String, FunctionValue> functions;

    Definitions(int status, Map<String, FunctionValue> functions) {
        this.status = status;
        this.functions = functions;
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object execute(Object[] arguments) throws UnsupportedTypeException {
        return List.copyOf(functions.values()).getLast().execute(arguments);
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return new FixedList(functions.keySet().toArray());
    }

    @ExportMessage(name = "isMemberReadable")
    @ExportMessage(name = "isMemberInvocable")
    @TruffleBoundary
    boolean isDefined(String name) {
        return functions.containsKey(name);
    }

    @ExportMessage
    @TruffleBoundary
    FunctionValue readMember(String name) throws UnknownIdentifierException {
        FunctionValue function = functions.get(name);
        if (function == null) {
            throw UnknownIdentifierException.create(name);
        }
        return function;
    }

    @ExportMessage
    @TruffleBoundary
    Object invokeMember(String name, Object[] arguments) throws UnknownIdentifierException, UnsupportedTypeException {
        return readMember(name).execute(arguments);
    }
}
