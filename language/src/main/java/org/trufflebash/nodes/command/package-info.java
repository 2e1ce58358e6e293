/** Commands: simple ones, lists, conditionals and loops. */
@NullMarked
package org.trufflebash.nodes.command;

import org.jspecify.annotations.NullMarked;
