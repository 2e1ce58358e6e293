/** {@code help}, whose texts are in the resource {@code topics.txt}. */
@NullMarked
package org.trufflebash.builtins.help;

import org.jspecify.annotations.NullMarked;
