/** Internal: one attestation, from a plan and a subject to its record. */
@NullMarked
package org.gasattest.harness.internal.attestation;

import org.jspecify.annotations.NullMarked;
