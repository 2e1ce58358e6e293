package org.trufflebash.api;

import java.io.IOException;

/** Sees each command that is neither a builtin nor a function, before it is looked for. It runs as a {@link Filter} does. */
@FunctionalInterface
public interface Hook {
    /**
     * Decides about a command.
     *
     * @throws IOException like any other exception, to print its message as an error and fail with status 1
     */
    Decision review(Call call) throws IOException;
}
