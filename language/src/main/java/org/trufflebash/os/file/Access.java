package org.trufflebash.os.file;

/** The permissions that {@link Directory#access} can test. */
public enum Access {
    READ(4),
    WRITE(2),
    EXECUTE(1);

    private final int bit;

    Access(int bit) {
        this.bit = bit;
    }

    public int bit() {
        return bit;
    }
}
