/** The builtins for the working directory and the directory stack. */
@NullMarked
package org.trufflebash.builtins.directory;

import org.jspecify.annotations.NullMarked;
