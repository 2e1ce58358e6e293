/** The back end that calls Linux's C library through {@code java.lang.foreign}, and gives bash's full semantics. */
@NullMarked
package org.trufflebash.os.libc;

import org.jspecify.annotations.NullMarked;
