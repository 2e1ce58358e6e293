/** Words: their parts, and how the parts are joined into text, patterns and fields. */
@NullMarked
package org.trufflebash.nodes.word;

import org.jspecify.annotations.NullMarked;
