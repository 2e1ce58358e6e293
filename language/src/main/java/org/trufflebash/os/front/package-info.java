/**
 * The shell's side of the conversation with the native front, the small process that the system sees as the shell.
 * {@code protocol.h} in the launcher describes it.
 */
@NullMarked
package org.trufflebash.os.front;

import org.jspecify.annotations.NullMarked;
