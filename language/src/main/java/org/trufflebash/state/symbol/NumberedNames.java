package org.trufflebash.state.symbol;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The variables whose names are one prefix and a number. Code that uses them as an array has many, often far apart, so
 * they are kept in pages. A race between shells only loses an entry, which is then looked up again.
 */
public final class NumberedNames {
    private static final int LIMIT = 1 << 20;
    private static final int PAGE_BITS = 8;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private final Symbols symbols;
    private final String prefix;
    private @Nullable Symbol[] @Nullable [] pages = {};

    NumberedNames(Symbols symbols, String prefix) {
        this.symbols = symbols;
        this.prefix = prefix;
    }

    public static boolean covers(long number) {
        return number >= 0 && number < LIMIT;
    }

    /** Returns the variable for a number that is {@linkplain #covers covered}. */
    public Symbol get(int number) {
        @Nullable Symbol[] @Nullable [] known = pages;
        int index = number >>> PAGE_BITS;
        @Nullable Symbol @Nullable [] page = index < known.length ? known[index] : null;
        Symbol symbol = page == null ? null : page[number & PAGE_MASK];
        return symbol != null ? symbol : add(number);
    }

    @TruffleBoundary
    private Symbol add(int number) {
        Symbol symbol = symbols.variable(prefix + number);
        @Nullable Symbol[] @Nullable [] known = pages;
        int index = number >>> PAGE_BITS;
        if (index >= known.length) {
            known = Arrays.copyOf(known, index + 1 + index / 2);
            pages = known;
        }
        @Nullable Symbol @Nullable [] page = known[index];
        if (page == null) {
            page = new Symbol[PAGE_MASK + 1];
            known[index] = page;
        }
        page[number & PAGE_MASK] = symbol;
        return symbol;
    }
}
