/** What the name of a command means: functions, aliases, disabled builtins and hashed programs. */
@NullMarked
package org.trufflebash.state.command;

import org.jspecify.annotations.NullMarked;
