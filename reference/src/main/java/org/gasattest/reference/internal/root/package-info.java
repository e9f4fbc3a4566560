/** Internal: how the density solvers start and how they stay on the gas root. */
@NullMarked
package org.gasattest.reference.internal.root;

import org.jspecify.annotations.NullMarked;
