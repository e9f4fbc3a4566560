/** Shows where software fails: its worst point, and the simplest input that fails too. Nothing here is stored. */
@NullMarked
package org.gasattest.harness.internal.attestation.shrink;

import org.jspecify.annotations.NullMarked;
