package org.trufflebash.api;

import static java.nio.charset.StandardCharsets.UTF_8;

/** What came of a script or a function. */
public final class Result {
    private final int status;
    private final byte[] output;
    private final byte[] errors;

    Result(int status, byte[] output, byte[] errors) {
        this.status = status;
        this.output = output;
        this.errors = errors;
    }

    /** Returns the exit status. */
    public int status() {
        return status;
    }

    /** Returns all of standard output, read as UTF-8. */
    public String output() {
        return new String(output, UTF_8);
    }

    /** Returns all of standard error, read as UTF-8. */
    public String errors() {
        return new String(errors, UTF_8);
    }

    /** Returns the exact bytes of standard output. */
    public byte[] outputBytes() {
        return output.clone();
    }

    /** Returns the exact bytes of standard error. */
    public byte[] errorBytes() {
        return errors.clone();
    }

    @Override
    public String toString() {
        return "Result[status=" + status + ", output=" + output() + ", errors=" + errors() + "]";
    }
}
