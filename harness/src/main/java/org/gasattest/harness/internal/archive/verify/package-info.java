/** Checks a received attestation without the software that it is about. */
@NullMarked
package org.gasattest.harness.internal.archive.verify;

import org.jspecify.annotations.NullMarked;
