/**
 * The builtins, one a file, in sub-packages by subject. This package has what they share: the {@link
 * org.trufflebash.builtins.Builtin} base class and the option parser.
 */
@NullMarked
package org.trufflebash.builtins;

import org.jspecify.annotations.NullMarked;
