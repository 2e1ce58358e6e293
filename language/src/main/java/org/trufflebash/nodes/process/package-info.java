/** The nodes of the constructs that make subshells. What they do is in {@link org.trufflebash.exec}. */
@NullMarked
package org.trufflebash.nodes.process;

import org.jspecify.annotations.NullMarked;
