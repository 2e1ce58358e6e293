package org.trufflebash.os.backend;

import java.util.List;

/** What {@code execve} takes. The arguments start with the program's name; a relative path is not searched for. */
public record Program(String path, List<String> arguments, List<String> environment) {}
