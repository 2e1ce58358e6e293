/** What stops a script from outside: the checks in long computations, and the limits of a context. */
@NullMarked
package org.trufflebash.limits;

import org.jspecify.annotations.NullMarked;
