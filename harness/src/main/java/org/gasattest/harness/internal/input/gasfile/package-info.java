/** Gas analyses as laboratories hold them: names of components, layouts, bases and sums. */
@NullMarked
package org.gasattest.harness.internal.input.gasfile;

import org.jspecify.annotations.NullMarked;
