/** This module is all tests. Maven warns of a module without classes, so it has this one. */
@NullMarked
package org.trufflebash.tck;

import org.jspecify.annotations.NullMarked;
