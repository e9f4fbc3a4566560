/** Internal: stored results of benchmarks, and their comparison. */
@NullMarked
package org.gasattest.benchmarks.internal.history;

import org.jspecify.annotations.NullMarked;
