/** What a variable can hold: text, numbers and arrays, and the forms that keep loops over them fast. */
@NullMarked
package org.trufflebash.state.value;

import org.jspecify.annotations.NullMarked;
