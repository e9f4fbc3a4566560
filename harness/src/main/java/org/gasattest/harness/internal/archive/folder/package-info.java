/** Internal: the files of an attestation, written whole or not at all. */
@NullMarked
package org.gasattest.harness.internal.archive.folder;

import org.jspecify.annotations.NullMarked;
