package org.trufflebash.os;

/** A failed system call. Its message is the text of {@code strerror}. */
public final class OsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Errno errno;

    public OsException(Errno errno) {
        this(errno, errno.message());
    }

    public OsException(Errno errno, String message) {
        super(message, null, false, false);
        this.errno = errno;
    }

    public Errno errno() {
        return errno;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
