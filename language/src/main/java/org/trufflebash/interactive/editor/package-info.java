/** The line editor, which behaves as readline does. It knows bytes, key bindings and the history list, and leaves the terminal and all that needs a shell to its {@link org.trufflebash.interactive.editor.Console}. */
@NullMarked
package org.trufflebash.interactive.editor;

import org.jspecify.annotations.NullMarked;
