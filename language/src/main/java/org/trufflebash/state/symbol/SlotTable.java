package org.trufflebash.state.symbol;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values by the slot of a name, in pages. A subshell starts out with its parent's pages and copies each before its
 * first write, so its cost does not depend on how many names there are.
 *
 * <p>A parent that waits for its subshell goes on writing in place afterwards. One that runs beside a subshell gives up
 * ownership, and so do the shells that are waiting for it.
 */
public abstract class SlotTable {
    private static final int PAGE_BITS = 6;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final @Nullable Object[] EMPTY_PAGE = new Object[PAGE_SIZE];

    /** The table of the shell that is waiting for this one. */
    private final @Nullable SlotTable waiting;

    private @Nullable Object[][] pages;

    /** The owner of each page. Whoever owns one also owns these two arrays. */
    private @Nullable Owner[] pageOwners;

    private @Nullable Owner directoryOwner;
    private Owner owner = new Owner(this);

    protected SlotTable() {
        waiting = null;
        pages = new Object[0][];
        pageOwners = new Owner[0];
    }

    protected SlotTable(SlotTable parent, boolean concurrent) {
        waiting = concurrent ? null : parent;
        pages = parent.pages;
        pageOwners = parent.pageOwners;
        for (SlotTable ancestor = concurrent ? parent : null; ancestor != null; ancestor = ancestor.waiting) {
            ancestor.owner = new Owner(ancestor);
        }
    }

    protected final Owner owner() {
        return owner;
    }

    protected final @Nullable Object get(Symbol symbol) {
        int slot = symbol.slot();
        @Nullable Object[][] all = pages;
        return slot >>> PAGE_BITS < all.length ? all[slot >>> PAGE_BITS][slot & (PAGE_SIZE - 1)] : null;
    }

    protected final void put(Symbol symbol, @Nullable Object value) {
        int page = symbol.slot() >>> PAGE_BITS;
        if (page >= pageOwners.length || pageOwners[page] != owner) {
            copyPage(page);
        }
        pages[page][symbol.slot() & (PAGE_SIZE - 1)] = value;
    }

    /** Returns all values, by rising slot. */
    @TruffleBoundary
    protected final <T> List<T> values(Class<T> type) {
        List<T> values = new ArrayList<>();
        for (@Nullable Object[] page : pages) {
            for (int i = 0; page != EMPTY_PAGE && i < PAGE_SIZE; i++) {
                if (page[i] != null) {
                    values.add(type.cast(page[i]));
                }
            }
        }
        return values;
    }

    @TruffleBoundary
    private void copyPage(int page) {
        int count = pages.length;
        if (directoryOwner != owner || page >= count) {
            int size = page < count ? count : page + 1 + page / 4;
            @Nullable Object[][] copy = Arrays.copyOf(pages, size);
            Arrays.fill(copy, count, size, EMPTY_PAGE);
            pages = copy;
            pageOwners = directoryOwner == owner ? Arrays.copyOf(pageOwners, size) : new Owner[size];
            directoryOwner = owner;
        }
        pages[page] = Arrays.copyOf(pages[page], PAGE_SIZE);
        pageOwners[page] = owner;
    }

    /** The right to write in place. It is compared by identity and replaced when it is given up. */
    public static final class Owner {
        private final SlotTable table;

        Owner(SlotTable table) {
            this.table = table;
        }

        public boolean isOf(SlotTable candidate) {
            return table == candidate;
        }
    }
}
