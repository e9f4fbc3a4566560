/** Internal: slips in answers that a person typed, and the rows to read a second time. */
@NullMarked
package org.gasattest.harness.internal.attestation.review;

import org.jspecify.annotations.NullMarked;
