/** The call stack and the positional parameters. */
@NullMarked
package org.trufflebash.state.call;

import org.jspecify.annotations.NullMarked;
