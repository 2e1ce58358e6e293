package org.trufflebash.api;

import org.jspecify.annotations.Nullable;

/** A script has passed a limit and was stopped. Its {@link Bash} can be used again. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The kinds of limit. Past any but {@link #TIME}, the shell loses its variables and functions. */
    public enum Limit {
        MEMORY,
        OUTPUT,
        THREADS,
        TIME
    }

    /** The limit that was passed. */
    private final Limit limit;

    LimitException(Limit limit, @Nullable String message, Throwable cause) {
        super(message, cause);
        this.limit = limit;
    }

    /** Returns the limit that was passed. */
    public Limit limit() {
        return limit;
    }
}
