package org.trufflebash.interop;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.api.Filter;
import org.trufflebash.state.value.Values;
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
    record Callable(HostFunction function) implements Foreign {}

    /** Without an environment, Java objects are known only by what they show to any language. */
    static Foreign of(@Nullable Env env, Object value) throws UnsupportedTypeException {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            if (interop.isNull(value)) {
                return new Nothing();
            } else if (env != null && (isFunction(interop, value) || javaObject(env, value) instanceof Filter)) {
                return new Callable(HostFunction.of(env, value, false));
            } else if (interop.isString(value)
                    || interop.isNumber(value)
                    || interop.isBoolean(value)
                    || path(env, value) != null) {
                return new Scalar(element(env, value));
            } else if (interop.hasArrayElements(value)) {
                return new Items(elements(env, value));
            } else if (interop.hasHashEntries(value)) {
                return new Table(entries(env, interop, value));
            } else if (interop.hasIterator(value)) {
                return new Items(iterated(env, value));
            }
            return new Table(members(env, interop, value));
        } catch (UnsupportedTypeException e) {
            throw e;
        } catch (InteropException e) {
            throw refusal(value, "a string, number, boolean, path, list, set, map or function");
        }
    }

    /** A date of Java is executable too, since {@code TemporalAdjuster} is a functional interface. */
    private static boolean isFunction(InteropLibrary interop, Object value) {
        return interop.isExecutable(value)
                && !interop.isDate(value)
                && !interop.isTime(value)
                && !interop.isTimeZone(value);
    }

    /** Returns the Java object behind a value, if it is one. */
    static @Nullable Object javaObject(@Nullable Env env, Object value) {
        return env != null && env.isHostObject(value) ? env.asHostObject(value) : null;
    }

    /** Returns the text of a path of Java or of Python. */
    private static @Nullable String path(@Nullable Env env, Object value) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        Object java = javaObject(env, value);
        if (java != null) {
            return java instanceof Path || java instanceof File ? java.toString() : null;
        }
        return interop.isMemberInvocable(value, "__fspath__")
                ? interop.asString(interop.invokeMember(value, "__fspath__"))
                : null;
    }

    private static Object element(@Nullable Env env, Object value) throws InteropException {
        String path = value instanceof String || value instanceof Number ? null : path(env, value);
        return scalar(path != null ? path : value);
    }

    private static List<Object> elements(@Nullable Env env, Object list) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        List<Object> values = new ArrayList<>();
        for (long i = 0; i < interop.getArraySize(list); i++) {
            values.add(interop.isArrayElementReadable(list, i) ? element(env, interop.readArrayElement(list, i)) : "");
        }
        return values;
    }

    private static List<Object> iterated(@Nullable Env env, Object iterable) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        List<Object> values = new ArrayList<>();
        Object iterator = interop.getIterator(iterable);
        while (interop.hasIteratorNextElement(iterator)) {
            values.add(element(env, interop.getIteratorNextElement(iterator)));
        }
        return values;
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
        if ("python".equals(Caller.language())) {
            // GraalPy would put a message of its own, about instantiation, in the place of this one.
            throw new Refusal("bash needs " + wanted);
        }
        return UnsupportedTypeException.create(new Object[] {value}, "bash needs " + wanted);
    }

    private static Map<String, Object> entries(@Nullable Env env, InteropLibrary interop, Object map)
            throws InteropException {
        Map<String, Object> entries = new LinkedHashMap<>();
        Object iterator = interop.getHashEntriesIterator(map);
        while (interop.hasIteratorNextElement(iterator)) {
            Object entry = interop.getIteratorNextElement(iterator);
            entries.put(key(interop.readArrayElement(entry, 0)), element(env, interop.readArrayElement(entry, 1)));
        }
        return entries;
    }

    /** A date, a promise or a Java object whose members are hidden must not pass for an empty map. */
    private static Map<String, Object> members(@Nullable Env env, InteropLibrary interop, Object object)
            throws InteropException {
        Map<String, Object> entries = new LinkedHashMap<>();
        Object names = interop.getMembers(object);
        for (long i = 0; i < interop.getArraySize(names); i++) {
            String name = interop.asString(interop.readArrayElement(names, i));
            entries.put(key(name), element(env, interop.readMember(object, name)));
        }
        if (entries.isEmpty() && javaObject(env, object) != null) {
            throw refusal(object, "a plain value, or access to a Java list, set or map, which HostAccess grants");
        } else if (entries.isEmpty() && !isPlainObject(env, interop, object)) {
            throw UnsupportedMessageException.create();
        }
        return entries;
    }

    private static boolean isPlainObject(@Nullable Env env, InteropLibrary interop, Object object)
            throws InteropException {
        if (!interop.hasMetaObject(object)) {
            return true;
        }
        // The type of a proxy is a Java class.
        Object type = interop.getMetaObject(object);
        return javaObject(env, type) != null
                || interop.asString(interop.getMetaSimpleName(type)).equals("Object");
    }

    static String key(Object key) throws UnsupportedTypeException {
        String text = Values.text(scalar(key));
        if (text.isEmpty()) {
            throw refusal(key, "a key that is not empty");
        }
        return text;
    }
}
