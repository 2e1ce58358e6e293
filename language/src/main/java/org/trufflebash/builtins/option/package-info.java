/** The builtins for options: the shell's own, and those of a script. */
@NullMarked
package org.trufflebash.builtins.option;

import org.jspecify.annotations.NullMarked;
