/** Single calculations for a user's gases and states, and the rows that they give. */
@NullMarked
package org.gasattest.harness.internal.calculator.calc;

import org.jspecify.annotations.NullMarked;
