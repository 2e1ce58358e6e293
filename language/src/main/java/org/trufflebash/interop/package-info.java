/** The shell as other languages and Java see it, and their values and functions as the shell sees them. */
@NullMarked
package org.trufflebash.interop;

import org.jspecify.annotations.NullMarked;
