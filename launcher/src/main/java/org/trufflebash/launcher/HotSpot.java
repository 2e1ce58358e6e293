package org.trufflebash.launcher;

/** What Java offers no way to ask of the running JVM. */
final class HotSpot {
    static {
        System.loadLibrary("tbash");
    }

    private HotSpot() {}

    /** Changes an option of 64 bits and returns its old value. Without such an option, it returns the new one. */
    static native long setFlag(String name, long value);

    /** Returns the free memory of {@code malloc}, mostly left by the compilers, to the system. */
    static native void trimNativeHeap();

    /** Lets the kernel give this process transparent huge pages. */
    static native void allowHugePages();

    /** Sleeps until all threads together have used so many milliseconds of a processor, and returns how many they have. */
    static native long awaitProcessorTime(long millis);

    /** Returns for how many milliseconds all threads together have used a processor. */
    static long processorTime() {
        return awaitProcessorTime(0);
    }

    /** Returns how many bytes of the heap are taken, with garbage. */
    static long usedHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory();
    }

    /** Makes the threads of the optimizing compiler so much nicer than the process. */
    static native void lowerPriorityOfC2(int steps);

    /** Throws all compiled code away, also where it is running. This works once, by redefining a class as it is. */
    static native void discardCode(Class<?> unused);
}
