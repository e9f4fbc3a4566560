/** What the user chose to test, and the jobs that follow from it. */
@NullMarked
package org.gasattest.harness.internal.attestation.choice;

import org.jspecify.annotations.NullMarked;
