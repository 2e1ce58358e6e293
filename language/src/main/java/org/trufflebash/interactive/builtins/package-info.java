/** The builtins for history, completion and key bindings. */
@NullMarked
package org.trufflebash.interactive.builtins;

import org.jspecify.annotations.NullMarked;
