/** The grammar of arithmetic expressions, which are parsed apart from commands because they can be built at run time. */
@NullMarked
package org.trufflebash.syntax.arith;

import org.jspecify.annotations.NullMarked;
