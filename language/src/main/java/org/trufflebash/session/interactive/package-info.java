/** The loop of an interactive shell: prompt, read, run. */
@NullMarked
package org.trufflebash.session.interactive;

import org.jspecify.annotations.NullMarked;
