/** Running things beside and beneath the shell: subshells, pipelines, external commands, redirections and traps. */
@NullMarked
package org.trufflebash.exec;

import org.jspecify.annotations.NullMarked;
