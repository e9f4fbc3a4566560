/** The intermediate values of a calculation, for a reader who compares them with a program's own. */
@NullMarked
package org.gasattest.reference.internal.trace;

import org.jspecify.annotations.NullMarked;
