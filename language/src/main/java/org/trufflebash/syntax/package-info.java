/**
 * From shell text to an immutable tree of {@link org.trufflebash.syntax.Command commands} and {@link
 * org.trufflebash.syntax.Word words}, and back again through the {@link org.trufflebash.syntax.Printer}. Nothing here
 * depends on Truffle or on the state of a shell.
 */
@NullMarked
package org.trufflebash.syntax;

import org.jspecify.annotations.NullMarked;
