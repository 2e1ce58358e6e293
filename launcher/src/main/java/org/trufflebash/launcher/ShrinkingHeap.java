package org.trufflebash.launcher;

import org.trufflebash.interactive.IdleMemory;

/** Shrinks the young generation, which the collector resizes in a full collection but never below {@code NewSize}. */
public final class ShrinkingHeap implements IdleMemory {
    private static final String YOUNG_SIZE = "NewSize";
    private static final long SMALL_BYTES = 2 << 20;

    /** The shells of a resident server would slow each other. */
    private final boolean alone = !Mode.RESIDENT.name().equals(System.getProperty("tbash.mode"));

    /** Called by the service loader. */
    public ShrinkingHeap() {}

    @Override
    public void release() {
        if (alone) {
            long usual = HotSpot.setFlag(YOUNG_SIZE, SMALL_BYTES);
            collect();
            HotSpot.setFlag(YOUNG_SIZE, usual);
            HotSpot.trimNativeHeap();
        }
    }

    @Override
    public void reclaim() {
        if (alone) {
            collect();
        }
    }

    /** The young generation ends at its least size, in place of a share of the old one. */
    private static void collect() {
        long usual = HotSpot.setFlag("NewRatio", Integer.MAX_VALUE);
        System.gc();
        HotSpot.setFlag("NewRatio", usual);
    }
}
