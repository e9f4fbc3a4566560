/** Internal: how bad input is reported. */
@NullMarked
package org.gasattest.harness.internal.failure;

import org.jspecify.annotations.NullMarked;
