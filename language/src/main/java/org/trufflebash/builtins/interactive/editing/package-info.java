/** The settings and key bindings of the line editor, and the interface behind which a launcher provides one. */
@NullMarked
package org.trufflebash.builtins.interactive.editing;

import org.jspecify.annotations.NullMarked;
