/** The steps of word expansion as plain functions. Nodes evaluate a word's parts, and these do the rest. */
@NullMarked
package org.trufflebash.expand;

import org.jspecify.annotations.NullMarked;
