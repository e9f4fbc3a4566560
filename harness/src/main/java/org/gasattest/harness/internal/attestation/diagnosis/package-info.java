/** Internal: what is likely to be wrong with a subject that failed. */
@NullMarked
package org.gasattest.harness.internal.attestation.diagnosis;

import org.jspecify.annotations.NullMarked;
