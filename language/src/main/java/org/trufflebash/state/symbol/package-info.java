/** Interned names, and the tables that they index. */
@NullMarked
package org.trufflebash.state.symbol;

import org.jspecify.annotations.NullMarked;
