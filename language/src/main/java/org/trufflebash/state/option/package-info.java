/** The options of {@code set} and {@code shopt}. */
@NullMarked
package org.trufflebash.state.option;

import org.jspecify.annotations.NullMarked;
