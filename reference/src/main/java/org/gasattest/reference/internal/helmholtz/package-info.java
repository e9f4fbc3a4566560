/** Internal: what equations in the Helmholtz energy share: their terms, the density solver and the properties. */
@NullMarked
package org.gasattest.reference.internal.helmholtz;

import org.jspecify.annotations.NullMarked;
