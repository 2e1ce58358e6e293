/**
 * The line editor, on JLine. It runs on the shell's own thread and reaches the terminal through the shell's
 * descriptors, so it reads no byte that was meant for a command.
 */
@NullMarked
package org.trufflebash.launcher.interactive;

import org.jspecify.annotations.NullMarked;
