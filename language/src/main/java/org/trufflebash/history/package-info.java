/** The history list, its file, and the expansion of {@code !} in lines as they are read. */
@NullMarked
package org.trufflebash.history;

import org.jspecify.annotations.NullMarked;
