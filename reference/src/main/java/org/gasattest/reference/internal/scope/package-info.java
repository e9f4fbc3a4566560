/** Internal: the refusals that built-in methods share. */
@NullMarked
package org.gasattest.reference.internal.scope;

import org.jspecify.annotations.NullMarked;
