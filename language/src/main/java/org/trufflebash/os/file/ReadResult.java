package org.trufflebash.os.file;

/** Why a read ended. */
public enum ReadResult {
    /** The delimiter was consumed. It is not part of the text. */
    DELIMITER,
    /** The requested number of bytes was read. */
    LIMIT,
    END_OF_FILE,
    TIMEOUT,
    /** A signal came. Only an {@link OpenFile} says so; a virtual process handles it and reads on. */
    INTERRUPTED
}
