/** Virtual processes, which emulate {@code fork} inside one JVM: their descriptors, signals, children and groups. */
@NullMarked
package org.trufflebash.os.process;

import org.jspecify.annotations.NullMarked;
