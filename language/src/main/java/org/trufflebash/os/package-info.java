/**
 * The operating system as a shell sees it. {@link org.trufflebash.os.VirtualProcess} emulates {@code fork} inside one
 * JVM, on top of a {@link org.trufflebash.os.Backend}. Nothing outside this package touches files, processes or libc.
 * Every string is shell text, and every failure an {@link org.trufflebash.os.OsException}.
 */
@NullMarked
package org.trufflebash.os;

import org.jspecify.annotations.NullMarked;
