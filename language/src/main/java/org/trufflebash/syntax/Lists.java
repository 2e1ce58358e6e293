package org.trufflebash.syntax;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The unchanging lists of the tree. */
final class Lists {
    private static final int FEW = 4;

    private Lists() {}

    /** Is like {@link List#copyOf}, without its two intermediate arrays for the short lists that most are. */
    static <T> List<T> frozen(List<T> list) {
        return switch (list.size()) {
            case 0 -> List.of();
            case 1 -> List.of(list.get(0));
            case 2 -> List.of(list.get(0), list.get(1));
            default -> List.copyOf(list);
        };
    }

    /** Adds to a list that starts out as {@link List#of()}, as most of them stay, and returns the list to go on with. */
    static <T> List<T> added(List<T> list, T element) {
        List<T> grown = list.isEmpty() ? new ArrayList<>(FEW) : list;
        grown.add(element);
        return grown;
    }

    /** Returns a list whose elements are made when one is first asked for. Most of a library never runs. */
    static <T> List<T> deferred(int size, Supplier<List<T>> elements) {
        return new Deferred<>(size, elements);
    }

    private static final class Deferred<T> extends AbstractList<T> {
        private final int size;
        private final Supplier<List<T>> source;
        private volatile @Nullable List<T> elements;

        Deferred(int size, Supplier<List<T>> source) {
            this.size = size;
            this.source = source;
        }

        @Override
        public T get(int index) {
            List<T> made = elements;
            return (made != null ? made : make()).get(index);
        }

        private synchronized List<T> make() {
            List<T> made = elements;
            if (made == null) {
                made = source.get();
                elements = made;
            }
            return made;
        }

        @Override
        public int size() {
            return size;
        }
    }
}
