package org.trufflebash.os.file;

import java.util.concurrent.atomic.AtomicInteger;

/** A resource that processes share, and that is freed when the last of them lets go. It starts with one holder. */
public abstract class Shared {
    private final AtomicInteger holders = new AtomicInteger(1);

    public final void retain() {
        holders.incrementAndGet();
    }

    /** Is like {@link #retain} for a caller that is no holder yet, and so may come too late. */
    public final boolean tryRetain() {
        int count = holders.get();
        while (count > 0 && !holders.compareAndSet(count, count + 1)) {
            count = holders.get();
        }
        return count > 0;
    }

    public final void release() {
        if (holders.decrementAndGet() == 0) {
            free();
        }
    }

    /** Tells whether there is a holder besides the caller. */
    public final boolean isShared() {
        return holders.get() > 1;
    }

    /** Tells whether there are holders besides so many that the caller knows of. */
    public final boolean hasMoreHoldersThan(int known) {
        return holders.get() > known;
    }

    protected abstract void free();
}
