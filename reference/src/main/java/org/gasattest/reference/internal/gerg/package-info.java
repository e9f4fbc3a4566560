/** Internal: GERG-2008. */
@NullMarked
package org.gasattest.reference.internal.gerg;

import org.jspecify.annotations.NullMarked;
