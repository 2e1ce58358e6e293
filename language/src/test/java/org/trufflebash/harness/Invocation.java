package org.trufflebash.harness;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command line of {@code bash} with its surroundings.
 *
 * @param arguments the words after the name of the shell
 * @param stdin the input, or null for none
 * @param mergeErrors whether standard error goes to standard output, as after {@code 2>&1}
 */
public record Invocation(
        List<String> arguments,
        Map<String, String> environment,
        Path directory,
        byte @Nullable [] stdin,
        boolean mergeErrors,
        Duration timeout) {}
