/** The files that a shell runs as it starts and ends, and {@code logout}. */
@NullMarked
package org.trufflebash.builtins.login;

import org.jspecify.annotations.NullMarked;
