package org.trufflebash.api;

import java.io.IOException;

/**
 * A command written in Java. It runs on the thread of the pipeline stage or job that uses it, so several calls can run
 * at once, and it must not call back into its context.
 */
@FunctionalInterface
public interface Filter {
    /**
     * Runs the command, and returns its status.
     *
     * @throws IOException like any other exception, to print its message as an error and fail with status 1
     */
    int run(Call call) throws IOException;
}
