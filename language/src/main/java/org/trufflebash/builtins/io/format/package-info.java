/** The format language of {@code printf}: C's conversions as glibc performs them, and bash's own. */
@NullMarked
package org.trufflebash.builtins.io.format;

import org.jspecify.annotations.NullMarked;
