/** Internal: plans, from a YAML file and from flags. */
@NullMarked
package org.gasattest.harness.internal.attestation.plan;

import org.jspecify.annotations.NullMarked;
