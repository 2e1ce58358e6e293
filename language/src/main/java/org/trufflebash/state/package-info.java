/** What a running shell knows: its variables, functions, options and call stack, and how a subshell inherits them. */
@NullMarked
package org.trufflebash.state;

import org.jspecify.annotations.NullMarked;
