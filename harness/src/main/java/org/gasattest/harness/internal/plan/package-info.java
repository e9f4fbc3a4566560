/** Internal: plans, from a YAML file and from flags. */
@NullMarked
package org.gasattest.harness.internal.plan;

import org.jspecify.annotations.NullMarked;
