/** Internal: how bad input is reported. */
@NullMarked
package org.gasattest.harness.internal.input.failure;

import org.jspecify.annotations.NullMarked;
