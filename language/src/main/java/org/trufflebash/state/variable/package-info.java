/** Variables: their scopes and attributes, the rules for reading and assigning them, and those that bash sets. */
@NullMarked
package org.trufflebash.state.variable;

import org.jspecify.annotations.NullMarked;
