/** Interface files: how a vendor's software names, scales and holds its inputs and outputs. */
@NullMarked
package org.gasattest.harness.internal.subject.mapping;

import org.jspecify.annotations.NullMarked;
