/** The expressions of {@code [[ ]]}. */
@NullMarked
package org.trufflebash.nodes.conditional;

import org.jspecify.annotations.NullMarked;
