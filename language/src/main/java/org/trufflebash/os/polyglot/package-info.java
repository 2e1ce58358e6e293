/**
 * The back end in pure Java. It reaches files, processes and streams only through the polyglot host, so a script can do
 * exactly what its context permits.
 */
@NullMarked
package org.trufflebash.os.polyglot;

import org.jspecify.annotations.NullMarked;
