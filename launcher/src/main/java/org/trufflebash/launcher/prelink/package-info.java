/**
 * Code that the JDK would generate in each new JVM, and that the start-up cache cannot hold. The build generates it once
 * and puts it into the jars of the distribution.
 */
@NullMarked
package org.trufflebash.launcher.prelink;

import org.jspecify.annotations.NullMarked;
