/** GNU Bash 5.2 as a Truffle language: its registration, and the context that holds one shell. */
@NullMarked
package org.trufflebash;

import org.jspecify.annotations.NullMarked;
