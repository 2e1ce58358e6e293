package org.trufflebash.os;

/** The resource limits of a process, indexed by Linux's {@code RLIMIT_} numbers. Values are unsigned. Immutable. */
public final class Limits {
    public static final int COUNT = 16;
    public static final long UNLIMITED = -1;
    public static final int FILE_SIZE = 1;
    public static final int OPEN_FILES = 7;

    private final long[] values;
    private final int changed;

    /** Takes the soft and then the hard limit of each resource in turn. */
    public Limits(long[] values) {
        this(values.clone(), 0);
    }

    private Limits(long[] values, int changed) {
        this.values = values;
        this.changed = changed;
    }

    public long soft(int resource) {
        return values[2 * resource];
    }

    public long hard(int resource) {
        return values[2 * resource + 1];
    }

    /** Tells whether the script has set this limit, so that a child cannot just inherit it from the host. */
    public boolean isChanged(int resource) {
        return (changed & (1 << resource)) != 0;
    }

    /** Tells whether the script has set no limit. */
    public boolean isInherited() {
        return changed == 0;
    }

    public Limits with(int resource, long soft, long hard) {
        long[] copy = values.clone();
        copy[2 * resource] = soft;
        copy[2 * resource + 1] = hard;
        return new Limits(copy, changed | (1 << resource));
    }
}
