/** The nodes that expand and apply redirections. */
@NullMarked
package org.trufflebash.nodes.redirect;

import org.jspecify.annotations.NullMarked;
