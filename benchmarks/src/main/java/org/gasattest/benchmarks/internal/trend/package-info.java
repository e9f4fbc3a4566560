/** Internal: the page that shows the history of the benchmarks. */
@NullMarked
package org.gasattest.benchmarks.internal.trend;

import org.jspecify.annotations.NullMarked;
