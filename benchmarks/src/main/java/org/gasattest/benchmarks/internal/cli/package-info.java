/** Internal: the bench command. */
@NullMarked
package org.gasattest.benchmarks.internal.cli;

import org.jspecify.annotations.NullMarked;
