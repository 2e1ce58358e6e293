package org.trufflebash.os;

import java.util.List;

/** What {@code execve} takes. The arguments start with the program's name; a relative path is not searched for. */
public record Program(String path, List<String> arguments, List<String> environment) {}
