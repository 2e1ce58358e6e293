package org.trufflebash.launcher;

final class TierSchedule {
    static { System.loadLibrary("tbash"); }
    static native int setHighestTier(int tier);
}
