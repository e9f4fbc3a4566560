/** Internal: the stability of a gas and the edge of its two-phase region, by GERG-2008. */
@NullMarked
package org.gasattest.reference.internal.phase;

import org.jspecify.annotations.NullMarked;
