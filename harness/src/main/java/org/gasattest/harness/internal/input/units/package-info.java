/** The table of units, and quantities with units in flags, plans and the headings of tables. */
@NullMarked
package org.gasattest.harness.internal.input.units;

import org.jspecify.annotations.NullMarked;
