/** Jobs: the table behind {@code jobs} and {@code wait}, waiting in the foreground, and job control. */
@NullMarked
package org.trufflebash.exec.job;

import org.jspecify.annotations.NullMarked;
