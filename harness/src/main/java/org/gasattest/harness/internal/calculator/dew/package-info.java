/** Internal: the dew points of a gas, as tables and as a plot. */
@NullMarked
package org.gasattest.harness.internal.calculator.dew;

import org.jspecify.annotations.NullMarked;
