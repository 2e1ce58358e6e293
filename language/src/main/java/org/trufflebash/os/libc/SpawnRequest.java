package org.trufflebash.os.libc;

import java.util.Map;
import org.trufflebash.os.backend.Launch;

/**
 * A {@link Launch} in terms of the JVM's descriptors, which stay the caller's.
 *
 * @param descriptors from the child's number to the JVM's; the child gets no others
 */
public record SpawnRequest(Launch launch, Map<Integer, Integer> descriptors, int directory) {}
