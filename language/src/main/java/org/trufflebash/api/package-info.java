/** A typed Java facade over the polyglot API. Start at {@link org.trufflebash.api.Bash}. */
@NullMarked
package org.trufflebash.api;

import org.jspecify.annotations.NullMarked;
