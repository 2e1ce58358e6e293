/** The builtins {@code test} and {@code [}. */
@NullMarked
package org.trufflebash.builtins.condition;

import org.jspecify.annotations.NullMarked;
