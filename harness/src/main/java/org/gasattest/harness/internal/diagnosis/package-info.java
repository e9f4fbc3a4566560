/** Internal: what is likely to be wrong with a subject that failed. */
@NullMarked
package org.gasattest.harness.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
