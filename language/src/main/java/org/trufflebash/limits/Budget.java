package org.trufflebash.limits;

import java.util.function.Predicate;

/**
 * What the host allows a script.
 *
 * @param memory the bytes that all its shells may hold together
 * @param output the bytes that it may write to the host's streams and files, in one call from the host
 * @param threads how many threads may work for it at once, besides the host's
 * @param shared tells the classes whose objects belong to the host or to the engine, and so are not counted
 */
public record Budget(long memory, long output, long threads, Predicate<Class<?>> shared) {
    public static final long UNLIMITED = Long.MAX_VALUE;

    public boolean isUnlimited() {
        return memory == UNLIMITED && output == UNLIMITED && threads == UNLIMITED;
    }
}
