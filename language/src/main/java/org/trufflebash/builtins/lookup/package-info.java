/** The builtins that show or change what a command's name means. */
@NullMarked
package org.trufflebash.builtins.lookup;

import org.jspecify.annotations.NullMarked;
