/** Internal: attestations as zip files, to send and as received. */
@NullMarked
package org.gasattest.harness.internal.archive.zip;

import org.jspecify.annotations.NullMarked;
