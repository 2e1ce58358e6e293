/** Everything that serves a person at a prompt: the loop that reads commands, and what joins the line editor to a shell. */
@NullMarked
package org.trufflebash.interactive;

import org.jspecify.annotations.NullMarked;
