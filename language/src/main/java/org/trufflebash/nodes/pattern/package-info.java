/** Words that are patterns, each kind compiled no more often than it has to be. */
@NullMarked
package org.trufflebash.nodes.pattern;

import org.jspecify.annotations.NullMarked;
