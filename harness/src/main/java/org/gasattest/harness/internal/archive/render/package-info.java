/** Adds certificates to a stored attestation. */
@NullMarked
package org.gasattest.harness.internal.archive.render;

import org.jspecify.annotations.NullMarked;
