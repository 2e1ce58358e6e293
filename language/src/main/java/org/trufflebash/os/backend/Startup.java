package org.trufflebash.os.backend;

import java.util.List;
import org.trufflebash.os.Identity;
import org.trufflebash.os.Limits;

/**
 * What the shell inherits, apart from files.
 *
 * @param arguments the whole {@code argv}, starting with the shell's own name
 * @param environment entries of the form {@code name=value}
 * @param ignoredSignals a set as {@link Signal#bit} makes it
 */
public record Startup(
        List<String> arguments,
        List<String> environment,
        Identity identity,
        int umask,
        Limits limits,
        long ignoredSignals) {}
