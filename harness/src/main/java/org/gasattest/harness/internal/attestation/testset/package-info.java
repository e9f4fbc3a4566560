/** Internal: the mixtures and states of a test, by steps 1 and 2 of section 6 of GOST 30319.3-96. */
@NullMarked
package org.gasattest.harness.internal.attestation.testset;

import org.jspecify.annotations.NullMarked;
