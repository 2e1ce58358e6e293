/** What a word can be completed to, by default and by the specifications of {@code complete}. */
@NullMarked
package org.trufflebash.interactive.completion;

import org.jspecify.annotations.NullMarked;
