/** The builtins that steer the script or run other commands. */
@NullMarked
package org.trufflebash.builtins.flow;

import org.jspecify.annotations.NullMarked;
