/** Times as the C library formats them, for {@code printf %(...)T}, prompts and the history list. */
@NullMarked
package org.trufflebash.time;

import org.jspecify.annotations.NullMarked;
