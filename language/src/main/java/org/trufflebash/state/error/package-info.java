/** The errors of a script, how they are printed, and the exceptions that leave a loop, a function or the shell. */
@NullMarked
package org.trufflebash.state.error;

import org.jspecify.annotations.NullMarked;
