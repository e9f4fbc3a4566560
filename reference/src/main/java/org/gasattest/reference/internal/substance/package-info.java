/** Internal: the pure gases of GOST 30319.1-96, and what follows from them for a mixture at standard conditions. */
@NullMarked
package org.gasattest.reference.internal.substance;

import org.jspecify.annotations.NullMarked;
