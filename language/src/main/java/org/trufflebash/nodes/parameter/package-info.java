/** Parameter expansion: the nodes that read a parameter, and the operators that work on what they read. */
@NullMarked
package org.trufflebash.nodes.parameter;

import org.jspecify.annotations.NullMarked;
