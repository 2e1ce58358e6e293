/** The Java main behind the native front. It runs each front's shell in a context of one shared engine. */
@NullMarked
package org.trufflebash.launcher;

import org.jspecify.annotations.NullMarked;
