/** The settings and key bindings of the line editor, and the interface behind which a launcher provides one. */
@NullMarked
package org.trufflebash.interactive.keymap;

import org.jspecify.annotations.NullMarked;
