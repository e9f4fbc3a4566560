/** Internal: the equations written plainly, as the yardsticks that the tuned solvers are timed against. */
@NullMarked
package org.gasattest.benchmarks.internal.plain;

import org.jspecify.annotations.NullMarked;
