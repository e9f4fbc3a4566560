/** Internal: the speed of this build against that of release 1.0.0. */
@NullMarked
package org.gasattest.benchmarks.internal.release;

import org.jspecify.annotations.NullMarked;
