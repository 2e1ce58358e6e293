package org.trufflebash.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Encoding;

/** Patterns that were compiled lately, for the sites that see too many to remember. A race only loses one. */
final class RecentPatterns<T> {
    private static final int SIZE = 512;
    private static final int LONGEST = 1024;

    /** Makes a pattern from its text. */
    interface Compiler<T> {
        T compile(String pattern, int flags, Encoding encoding);
    }

    private record Entry<T>(String pattern, int flags, Encoding encoding, T compiled) {}

    private final List<@Nullable Entry<T>> entries = new ArrayList<>(Collections.nCopies(SIZE, null));

    T get(String pattern, int flags, Encoding encoding, Compiler<T> compiler) {
        if (pattern.length() > LONGEST) {
            return compiler.compile(pattern, flags, encoding);
        }
        int slot = (pattern.hashCode() + flags) & (SIZE - 1);
        Entry<T> entry = entries.get(slot);
        if (entry == null || entry.flags != flags || entry.encoding != encoding || !entry.pattern.equals(pattern)) {
            entry = new Entry<>(pattern, flags, encoding, compiler.compile(pattern, flags, encoding));
            entries.set(slot, entry);
        }
        return entry.compiled;
    }
}
