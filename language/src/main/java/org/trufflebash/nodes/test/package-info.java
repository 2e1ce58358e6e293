/** The expressions of {@code [[ ]]}. */
@NullMarked
package org.trufflebash.nodes.test;

import org.jspecify.annotations.NullMarked;
