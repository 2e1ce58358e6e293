package org.trufflebash.state.symbol;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values by the slot of a name, in pages. A subshell starts out with its parent's pages and copies each before its
 * first write, so its cost does not depend on how many names there are. The pages of the first slots are listed directly,
 * and the others in volumes, which keeps the lists short.
 *
 * <p>A parent that waits for its subshell goes on writing in place afterwards. One that runs beside a subshell gives up
 * ownership, and so do the shells that are waiting for it.
 */
public abstract class SlotTable {
    private static final int PAGE_BITS = 6;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final int VOLUME_BITS = 7;
    private static final int VOLUME_SIZE = 1 << VOLUME_BITS;

    /** After its values, a page has its owner. */
    private static final @Nullable Object[] EMPTY_PAGE = new Object[PAGE_SIZE + 1];

    private static final Volume EMPTY_VOLUME = new Volume(emptyPages(), null);
    private static final Volume[] NO_VOLUMES = {};

    /** The table of the shell that is waiting for this one. */
    private final @Nullable SlotTable waiting;

    /** The pages of the first volume. */
    private @Nullable Object[][] pages = EMPTY_VOLUME.pages;

    private Volume[] volumes = NO_VOLUMES;
    private @Nullable Owner volumesOwner;
    private Owner owner = new Owner(this);

    @SuppressWarnings("ArrayRecordComponent") // Volumes are never compared.
    private record Volume(
            @Nullable Object[][] pages, @Nullable Owner owner) {}

    protected SlotTable() {
        waiting = null;
    }

    protected SlotTable(SlotTable parent, boolean concurrent) {
        waiting = concurrent ? null : parent;
        pages = parent.pages;
        volumes = parent.volumes;
        for (SlotTable ancestor = concurrent ? parent : null; ancestor != null; ancestor = ancestor.waiting) {
            ancestor.owner = new Owner(ancestor);
        }
    }

    protected final Owner owner() {
        return owner;
    }

    protected final @Nullable Object get(Symbol symbol) {
        int slot = symbol.slot();
        return page(slot >>> PAGE_BITS)[slot & (PAGE_SIZE - 1)];
    }

    protected final void put(Symbol symbol, @Nullable Object value) {
        int slot = symbol.slot();
        @Nullable Object[] page = page(slot >>> PAGE_BITS);
        if (page[PAGE_SIZE] != owner) {
            page = copyPage(slot >>> PAGE_BITS);
        }
        page[slot & (PAGE_SIZE - 1)] = value;
    }

    /** Returns all values, by rising slot. */
    @TruffleBoundary
    protected final <T> List<T> values(Class<T> type) {
        List<T> values = new ArrayList<>();
        for (Volume volume : volumes) {
            for (@Nullable Object[] page : volume.pages) {
                for (int i = 0; page != EMPTY_PAGE && i < PAGE_SIZE; i++) {
                    if (page[i] != null) {
                        values.add(type.cast(page[i]));
                    }
                }
            }
        }
        return values;
    }

    private @Nullable Object[] page(int number) {
        return number < VOLUME_SIZE ? pages[number] : laterPage(number);
    }

    @TruffleBoundary
    private @Nullable Object[] laterPage(int number) {
        int volume = number >>> VOLUME_BITS;
        return volume < volumes.length ? volumes[volume].pages[number & (VOLUME_SIZE - 1)] : EMPTY_PAGE;
    }

    @TruffleBoundary
    private @Nullable Object[] copyPage(int number) {
        int volume = number >>> VOLUME_BITS;
        int index = number & (VOLUME_SIZE - 1);
        if (volumesOwner != owner || volume >= volumes.length) {
            int count = volumes.length;
            volumes = Arrays.copyOf(volumes, Math.max(count, volume + 1));
            Arrays.fill(volumes, count, volumes.length, EMPTY_VOLUME);
            volumesOwner = owner;
        }
        if (volumes[volume].owner != owner) {
            volumes[volume] = new Volume(volumes[volume].pages.clone(), owner);
            pages = volumes[0].pages;
        }
        @Nullable Object[] page = Arrays.copyOf(volumes[volume].pages[index], PAGE_SIZE + 1);
        page[PAGE_SIZE] = owner;
        volumes[volume].pages[index] = page;
        return page;
    }

    private static @Nullable Object[][] emptyPages() {
        @Nullable Object[][] empty = new Object[VOLUME_SIZE][];
        Arrays.fill(empty, EMPTY_PAGE);
        return empty;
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
