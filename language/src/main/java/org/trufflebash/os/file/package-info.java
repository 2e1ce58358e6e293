/** Open files and directories as the back ends provide them, and the files that exist only inside the JVM. */
@NullMarked
package org.trufflebash.os.file;

import org.jspecify.annotations.NullMarked;
