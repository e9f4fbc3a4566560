/** Internal: checksums of files. */
@NullMarked
package org.gasattest.harness.internal.checksum;

import org.jspecify.annotations.NullMarked;
