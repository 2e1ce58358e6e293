package org.trufflebash.state.symbol;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values by the slot of a name, in pages. A subshell starts out with its parent's pages and copies each before its
 * first write, so its cost does not depend on how many names there are. The pages are listed in volumes, which keeps the
 * lists short.
 *
 * <p>A parent that waits for its subshell goes on writing in place afterwards. One that runs beside a subshell gives up
 * ownership, and so do the shells that are waiting for it.
 */
public abstract class SlotTable<T> {
    protected static final int PAGE_BITS = 6;
    protected static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final int VOLUME_BITS = 7;
    protected static final int VOLUME_SIZE = 1 << VOLUME_BITS;

    /** The table of the shell that is waiting for this one. */
    private final @Nullable SlotTable<T> waiting;

    private final Volume<T> empty;
    private Volume<T> first;
    private List<Volume<T>> volumes;
    private @Nullable Owner volumesOwner;
    private Owner owner = new Owner(this);

    /** Pages, and who may write in each. */
    @SuppressWarnings("ArrayRecordComponent") // Volumes are never compared.
    protected record Volume<T>(
            @Nullable T[][] pages,
            @Nullable Owner[] pageOwners,
            @Nullable Owner owner) {}

    protected SlotTable(Volume<T> empty) {
        this.empty = empty;
        waiting = null;
        first = empty;
        volumes = List.of();
    }

    protected SlotTable(SlotTable<T> parent, boolean concurrent) {
        waiting = concurrent ? null : parent;
        empty = parent.empty;
        first = parent.first;
        volumes = parent.volumes;
        for (SlotTable<T> ancestor = concurrent ? parent : null; ancestor != null; ancestor = ancestor.waiting) {
            ancestor.owner = new Owner(ancestor);
        }
    }

    /** Makes the volume that a table starts from, given one empty page of {@link #PAGE_SIZE} in an array of its type. */
    protected static <T> Volume<T> emptyVolume(@Nullable T[][] onePage) {
        @Nullable T[][] pages = Arrays.copyOf(onePage, VOLUME_SIZE);
        Arrays.fill(pages, onePage[0]);
        return new Volume<>(pages, new Owner[VOLUME_SIZE], null);
    }

    protected final Owner owner() {
        return owner;
    }

    /** Returns the pages of the first volume, which hold until {@link #put} says otherwise. */
    protected final @Nullable T[][] firstPages() {
        return first.pages;
    }

    protected final @Nullable T get(Symbol symbol) {
        int page = symbol.slot() >>> PAGE_BITS;
        return volumeOf(page).pages[page & (VOLUME_SIZE - 1)][symbol.slot() & (PAGE_SIZE - 1)];
    }

    /** Tells whether one of the {@link #firstPages} may be written in place. */
    protected final boolean ownsFirstPage(int page) {
        return page < VOLUME_SIZE && first.pageOwners[page] == owner;
    }

    /** Stores a value, and tells whether that may have changed the {@link #firstPages}. */
    protected final boolean put(Symbol symbol, @Nullable T value) {
        int page = symbol.slot() >>> PAGE_BITS;
        int index = page & (VOLUME_SIZE - 1);
        Volume<T> volume = volumeOf(page);
        boolean shared = volume.pageOwners[index] != owner;
        (shared ? copyPage(page) : volume.pages[index])[symbol.slot() & (PAGE_SIZE - 1)] = value;
        return shared;
    }

    /** Returns all values, by rising slot. */
    @TruffleBoundary
    protected final List<T> values() {
        List<T> values = new ArrayList<>();
        for (Volume<T> volume : volumes) {
            for (int page = 0; page < VOLUME_SIZE; page++) {
                for (int i = 0; volume.pageOwners[page] != null && i < PAGE_SIZE; i++) {
                    T value = volume.pages[page][i];
                    if (value != null) {
                        values.add(value);
                    }
                }
            }
        }
        return values;
    }

    private Volume<T> volumeOf(int page) {
        return page < VOLUME_SIZE ? first : laterVolume(page >>> VOLUME_BITS);
    }

    @TruffleBoundary
    private Volume<T> laterVolume(int number) {
        return number < volumes.size() ? volumes.get(number) : empty;
    }

    @TruffleBoundary
    private @Nullable T[] copyPage(int page) {
        int number = page >>> VOLUME_BITS;
        int index = page & (VOLUME_SIZE - 1);
        if (volumesOwner != owner) {
            volumes = new ArrayList<>(volumes);
            volumesOwner = owner;
        }
        while (volumes.size() <= number) {
            volumes.add(empty);
        }
        Volume<T> volume = volumes.get(number);
        if (volume.owner != owner) {
            volume = new Volume<>(volume.pages.clone(), volume.pageOwners.clone(), owner);
            volumes.set(number, volume);
            first = volumes.getFirst();
        }
        volume.pages[index] = volume.pages[index].clone();
        volume.pageOwners[index] = owner;
        return volume.pages[index];
    }

    /** The right to write in place. It is compared by identity and replaced when it is given up. */
    public static final class Owner {
        private final SlotTable<?> table;

        Owner(SlotTable<?> table) {
            this.table = table;
        }

        public boolean isOf(SlotTable<?> candidate) {
            return table == candidate;
        }
    }
}
