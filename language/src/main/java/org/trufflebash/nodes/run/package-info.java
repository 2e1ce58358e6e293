/** Runs text: parses it a command at a time, and keeps the code of what comes back. */
@NullMarked
package org.trufflebash.nodes.run;

import org.jspecify.annotations.NullMarked;
