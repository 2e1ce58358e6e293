/** Turns syntax into nodes. */
@NullMarked
package org.trufflebash.nodes.build;

import org.jspecify.annotations.NullMarked;
