/** Whether a state is gas, and where a gas condenses, by GERG-2008. */
@NullMarked
package org.gasattest.reference.phase;

import org.jspecify.annotations.NullMarked;
