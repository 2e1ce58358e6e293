/** A shell from its command line to the end of its input: options, start-up files and where commands come from. */
@NullMarked
package org.trufflebash.session;

import org.jspecify.annotations.NullMarked;
