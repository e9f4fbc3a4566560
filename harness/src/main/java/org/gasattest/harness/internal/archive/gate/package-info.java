/** Internal: comparing a subject with a stored baseline. */
@NullMarked
package org.gasattest.harness.internal.archive.gate;

import org.jspecify.annotations.NullMarked;
