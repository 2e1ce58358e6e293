/** What virtual processes need of the real system. The packages {@code libc} and {@code polyglot} each provide it. */
@NullMarked
package org.trufflebash.os.backend;

import org.jspecify.annotations.NullMarked;
