/** The tools that the launcher adds to Truffle's. They watch an engine through the polyglot API. */
@NullMarked
package org.trufflebash.launcher.tools;

import org.jspecify.annotations.NullMarked;
