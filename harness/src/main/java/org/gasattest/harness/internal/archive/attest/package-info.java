/** Runs attestations and stores them. */
@NullMarked
package org.gasattest.harness.internal.archive.attest;

import org.jspecify.annotations.NullMarked;
