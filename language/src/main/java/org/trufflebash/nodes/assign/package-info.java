/** Assignments: on their own, in front of a command, and as arguments of the declaration builtins. */
@NullMarked
package org.trufflebash.nodes.assign;

import org.jspecify.annotations.NullMarked;
