/** The builtins about processes, jobs, signals and limits. */
@NullMarked
package org.trufflebash.builtins.process;

import org.jspecify.annotations.NullMarked;
