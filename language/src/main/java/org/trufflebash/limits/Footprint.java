package org.trufflebash.limits;

import com.oracle.truffle.api.CompilerDirectives;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the memory that some objects of ours can reach. It follows fields, so that new kinds of state count without
 * being listed. Other threads may be changing the objects, which makes the sum less exact and does no other harm.
 */
final class Footprint {
    private static final String OWN_CLASSES = "org.trufflebash.";
    private static final int HEADER_BYTES = 16;
    private static final int REFERENCE_BYTES = 4;
    private static final int FIELD_BYTES = 6;
    private static final int STRING_BYTES = 44;
    private static final int ENTRY_BYTES = 40;
    private static final int SHORT_STRING = 256;

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return Shape.of(type);
        }
    };

    private final Predicate<Class<?>> shared;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(1024));
    private final IdentityHashMap<Class<?>, Boolean> followed = new IdentityHashMap<>();
    private final Deque<Object> pending = new ArrayDeque<>();
    private long bytes;

    private Footprint(Predicate<Class<?>> shared) {
        this.shared = shared;
    }

    /** Returns the size, or as soon as that is beyond {@code limit}, a number that is too. */
    static long of(Object root, Predicate<Class<?>> shared, long limit) {
        Footprint footprint = new Footprint(shared);
        footprint.add(root);
        while (!footprint.pending.isEmpty() && footprint.bytes <= limit) {
            footprint.open(footprint.pending.pop());
        }
        return footprint.bytes;
    }

    /** A shell value counts wherever it occurs, as in bash: any command could make that many copies of it. */
    private void add(@Nullable Object object) {
        if (object instanceof String text) {
            bytes += STRING_BYTES + text.length();
        } else if (object instanceof Number) {
            bytes += HEADER_BYTES + Long.BYTES;
        } else if (object != null && isFollowed(object.getClass()) && seen.add(object)) {
            pending.push(object);
        }
    }

    private boolean isFollowed(Class<?> type) {
        return followed.computeIfAbsent(type, _ -> !Enum.class.isAssignableFrom(type) && !shared.test(type));
    }

    private void open(Object object) {
        bytes += HEADER_BYTES;
        switch (object) {
            case Object[] array -> addAll(array);
            case byte[] array -> bytes += array.length;
            case int[] array -> bytes += (long) Integer.BYTES * array.length;
            case long[] array -> bytes += (long) Long.BYTES * array.length;
            case StringBuilder builder -> bytes += builder.capacity();
            default -> {
                if (object.getClass().getName().startsWith(OWN_CLASSES)) {
                    addFields(object);
                } else {
                    addContents(object);
                }
            }
        }
    }

    private void addAll(@Nullable Object[] array) {
        bytes += (long) REFERENCE_BYTES * array.length;
        for (Object element : array) {
            add(element);
        }
    }

    private void addContents(Object container) {
        try {
            if (container instanceof Collection<?> collection) {
                bytes += container instanceof List ? 0 : (long) ENTRY_BYTES * collection.size();
                addAll(collection.toArray());
            } else if (container instanceof Map<?, ?> map) {
                bytes += (long) ENTRY_BYTES * map.size();
                map.forEach((key, value) -> {
                    add(key);
                    add(value);
                });
            }
        } catch (RuntimeException changedMeanwhile) {
            // What has been counted so far stands, and the next measurement has another try.
        }
    }

    private void addFields(Object object) {
        Shape shape = SHAPES.get(object.getClass());
        bytes += shape.bytes;
        try {
            for (Field field : shape.references) {
                Object value = field.get(object);
                // A field that is declared as text holds a name or source code, which many objects share.
                boolean sharedText =
                        value instanceof String text && field.getType() == String.class && text.length() > SHORT_STRING;
                if (!sharedText || seen.add(value)) {
                    add(value);
                }
            }
        } catch (IllegalAccessException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** The size of one of our classes, and those of its fields that lead further. */
    private record Shape(int bytes, List<Field> references) {
        static Shape of(Class<?> type) {
            int bytes = 0;
            List<Field> references = new ArrayList<>();
            for (Class<?> next = type; next.getName().startsWith(OWN_CLASSES); next = next.getSuperclass()) {
                for (Field field : next.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())) {
                        bytes += FIELD_BYTES;
                        if (!field.getType().isPrimitive() && field.trySetAccessible()) {
                            references.add(field);
                        }
                    }
                }
            }
            return new Shape(bytes, references);
        }
    }
}
