/**
 * Shell patterns ({@link org.trufflebash.pattern.Glob}) and POSIX regular expressions ({@link
 * org.trufflebash.pattern.Regex}). Both are immutable once compiled, so threads share them.
 *
 * <p>Ordinary globs are matched by string searches. Extended globs and regular expressions become the same kind of
 * automaton, which a search that never repeats a state runs in polynomial time.
 */
@NullMarked
package org.trufflebash.pattern;

import org.jspecify.annotations.NullMarked;
