/** The methods for z, K and density. */
@NullMarked
package org.gasattest.candidates.internal.compressibility;

import org.jspecify.annotations.NullMarked;
