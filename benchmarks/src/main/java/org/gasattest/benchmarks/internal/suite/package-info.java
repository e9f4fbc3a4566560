/** Internal: the JMH benchmarks. Every score is the time of one operation in nanoseconds. */
@NullMarked
package org.gasattest.benchmarks.internal.suite;

import org.jspecify.annotations.NullMarked;
