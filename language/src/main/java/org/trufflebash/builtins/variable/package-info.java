/** The builtins that declare, list and unset variables and functions. */
@NullMarked
package org.trufflebash.builtins.variable;

import org.jspecify.annotations.NullMarked;
