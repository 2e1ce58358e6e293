/**
 * The operating system as a shell sees it. Nothing outside this tree touches files, processes or libc. Every string is
 * shell text, and every failure an {@link org.trufflebash.os.OsException}.
 *
 * <p>This package has the terms that all share. On it build, in this order, {@code file}, {@code backend}, the back
 * ends {@code polyglot} and {@code libc}, {@code front}, and the virtual processes of {@code process}.
 */
@NullMarked
package org.trufflebash.os;

import org.jspecify.annotations.NullMarked;
