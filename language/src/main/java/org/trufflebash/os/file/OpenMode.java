package org.trufflebash.os.file;

/** The ways in which a shell opens files. All but {@link #READ} and {@link #WRITE} create a missing file. */
public enum OpenMode {
    READ,
    /** Opens an existing file for writing, as it is. */
    WRITE,
    TRUNCATE,
    APPEND,
    READ_WRITE,
    /** Fails if the file exists. */
    CREATE_NEW;

    public boolean reads() {
        return this == READ || this == READ_WRITE;
    }

    public boolean writes() {
        return this != READ;
    }

    public boolean creates() {
        return this != READ && this != WRITE;
    }
}
