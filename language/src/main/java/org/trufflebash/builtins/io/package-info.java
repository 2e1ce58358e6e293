/** The builtins that print and read. */
@NullMarked
package org.trufflebash.builtins.io;

import org.jspecify.annotations.NullMarked;
