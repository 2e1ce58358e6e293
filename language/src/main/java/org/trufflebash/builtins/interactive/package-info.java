/** The builtins for history, completion and key bindings. */
@NullMarked
package org.trufflebash.builtins.interactive;

import org.jspecify.annotations.NullMarked;
