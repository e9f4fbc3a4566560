/** Holds the survey against a plain random scan. It takes minutes, so it is no part of the tests. */
@NullMarked
package org.gasattest.benchmarks.internal.survey;

import org.jspecify.annotations.NullMarked;
