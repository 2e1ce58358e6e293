/** Access to variables: fast paths for plain ones, in front of the general rules in {@code state}. */
@NullMarked
package org.trufflebash.nodes.variable;

import org.jspecify.annotations.NullMarked;
