package org.trufflebash.os;

/** Processor time in microseconds. */
public record CpuTimes(long user, long system) {
    public static final CpuTimes ZERO = new CpuTimes(0, 0);

    public CpuTimes plus(CpuTimes other) {
        return new CpuTimes(user + other.user, system + other.system);
    }

    public CpuTimes minus(CpuTimes other) {
        return new CpuTimes(user - other.user, system - other.system);
    }
}
