/** From a command's name to the function, builtin or program that it means, and the calling of functions. */
@NullMarked
package org.trufflebash.nodes.call;

import org.jspecify.annotations.NullMarked;
