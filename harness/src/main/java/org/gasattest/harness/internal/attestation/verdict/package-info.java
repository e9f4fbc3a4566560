/** Internal: deviations, the statistics (23) to (26) of GOST 30319.3-96, findings and verdicts. */
@NullMarked
package org.gasattest.harness.internal.attestation.verdict;

import org.jspecify.annotations.NullMarked;
