/**
 * Arithmetic. Bash pastes expansions into an expression's text and parses it each time. These nodes parse it once,
 * with holes for the expansions, and go back to the text only when a hole holds something other than a number.
 */
@NullMarked
package org.trufflebash.nodes.arith;

import org.jspecify.annotations.NullMarked;
