/** Internal: how bad input is reported, in every wing. */
@NullMarked
package org.gasattest.harness.internal.failure;

import org.jspecify.annotations.NullMarked;
