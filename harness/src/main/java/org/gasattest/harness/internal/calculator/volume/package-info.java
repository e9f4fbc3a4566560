/** Reduces an hourly log of volumes to standard conditions. */
@NullMarked
package org.gasattest.harness.internal.calculator.volume;

import org.jspecify.annotations.NullMarked;
