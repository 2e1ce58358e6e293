package org.trufflebash.interop;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trufflebash.state.Values;
import org.trufflebash.text.Text;

/** A value of the host or of another language, copied into the shell's terms. None of it is ever evaluated. */
sealed interface Foreign {
    /** Null, which unsets a variable. */
    record Nothing() implements Foreign {}

    /** Shell text or a {@code Long}. */
    record Scalar(Object value) implements Foreign {}

    /** The scalars of a list. */
    record Items(List<Object> values) implements Foreign {}

    /** The scalars of a map, or the members of an object. */
    record Table(Map<String, Object> entries) implements Foreign {}

    /** A function, which stays the host's. */
    record Callable(Object function) implements Foreign {}

    static Foreign of(Object value) throws UnsupportedTypeException {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            if (interop.isNull(value)) {
                return new Nothing();
            } else if (interop.isExecutable(value)) {
                return new Callable(value);
            } else if (interop.isString(value) || interop.isNumber(value) || interop.isBoolean(value)) {
                return new Scalar(scalar(value));
            } else if (interop.hasArrayElements(value)) {
                List<Object> values = new ArrayList<>();
                addWords(value, values);
                return new Items(values);
            }
            return new Table(interop.hasHashEntries(value) ? entries(interop, value) : members(interop, value));
        } catch (UnsupportedTypeException e) {
            throw e;
        } catch (InteropException e) {
            throw refusal(value, "a string, number, boolean, list, map or function");
        }
    }

    /** Adds the words that a value makes as an argument: one, or one for each element of a list. */
    static void addWords(Object value, List<Object> words) throws UnsupportedTypeException {
        InteropLibrary interop = InteropLibrary.getUncached();
        if (value instanceof String || interop.isString(value) || !interop.hasArrayElements(value)) {
            words.add(scalar(value));
            return;
        }
        try {
            for (long i = 0; i < interop.getArraySize(value); i++) {
                words.add(interop.isArrayElementReadable(value, i) ? scalar(interop.readArrayElement(value, i)) : "");
            }
        } catch (UnsupportedMessageException | InvalidArrayIndexException e) {
            throw refusal(value, "a readable list");
        }
    }

    /** Returns shell text or a {@code Long}. */
    static Object scalar(Object value) throws UnsupportedTypeException {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            if (value instanceof String || interop.isString(value)) {
                String text = value instanceof String string ? string : interop.asString(value);
                if (text.indexOf(0) >= 0) {
                    throw refusal(value, "a string without NUL characters");
                }
                return Text.fromUnicode(text);
            } else if (interop.fitsInLong(value)) {
                return interop.asLong(value);
            } else if (interop.fitsInBigInteger(value)) {
                return interop.asBigInteger(value).toString();
            } else if (interop.isNumber(value)) {
                double number = interop.asDouble(value);
                return Double.isFinite(number)
                        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                        : Double.toString(number);
            }
            return interop.isNull(value) ? "" : Boolean.toString(interop.asBoolean(value));
        } catch (UnsupportedMessageException e) {
            throw refusal(value, "a string, number or boolean");
        }
    }

    /** Returns a shell value as the host sees it, which is a number only under the integer attribute. */
    static Object toHost(Object value, boolean integer) {
        long number = integer ? Values.toCanonicalNumber(value) : Values.NOT_A_NUMBER;
        return number != Values.NOT_A_NUMBER ? (Object) number : Text.toUnicode(Values.text(value));
    }

    static UnsupportedTypeException refusal(Object value, String wanted) {
        return UnsupportedTypeException.create(new Object[] {value}, "bash needs " + wanted);
    }

    private static Map<String, Object> entries(InteropLibrary interop, Object map) throws InteropException {
        Map<String, Object> entries = new LinkedHashMap<>();
        Object iterator = interop.getHashEntriesIterator(map);
        while (interop.hasIteratorNextElement(iterator)) {
            Object entry = interop.getIteratorNextElement(iterator);
            entries.put(key(interop.readArrayElement(entry, 0)), scalar(interop.readArrayElement(entry, 1)));
        }
        return entries;
    }

    /** A Java object shows no members where the host hides them, and must not pass for an empty map. */
    private static Map<String, Object> members(InteropLibrary interop, Object object) throws InteropException {
        Map<String, Object> entries = new LinkedHashMap<>();
        Object names = interop.getMembers(object);
        for (long i = 0; i < interop.getArraySize(names); i++) {
            String name = interop.asString(interop.readArrayElement(names, i));
            entries.put(key(name), scalar(interop.readMember(object, name)));
        }
        if (entries.isEmpty()
                && interop.hasMetaObject(object)
                && interop.hasMetaParents(interop.getMetaObject(object))) {
            throw refusal(object, "access to a Java list or map, which HostAccess grants");
        }
        return entries;
    }

    static String key(Object key) throws UnsupportedTypeException {
        String text = Values.text(scalar(key));
        if (text.isEmpty()) {
            throw refusal(key, "a key that is not empty");
        }
        return text;
    }
}
