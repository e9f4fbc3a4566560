/** Internal: one attestation, from a plan and a subject to its record. */
@NullMarked
package org.gasattest.harness.internal.attestation.run;

import org.jspecify.annotations.NullMarked;
