package org.trufflebash.os.libc;

import java.util.Map;
import org.trufflebash.os.Limits;
import org.trufflebash.os.backend.ProcessState;

/**
 * A {@link ProcessState} in terms of the JVM's descriptors, which stay the caller's.
 *
 * @param descriptors from the shell's number to the JVM's
 */
public record NativeState(Map<Integer, Integer> descriptors, int directory, int umask, Limits limits) {}
