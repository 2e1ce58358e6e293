/** JMH benchmarks of shell workloads, and their comparison with other shells. */
@NullMarked
package org.trufflebash.benchmarks;

import org.jspecify.annotations.NullMarked;
