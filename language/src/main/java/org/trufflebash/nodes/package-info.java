/** The executable tree. This package has the base classes; its sub-packages have the nodes by construct. */
@NullMarked
package org.trufflebash.nodes;

import org.jspecify.annotations.NullMarked;
