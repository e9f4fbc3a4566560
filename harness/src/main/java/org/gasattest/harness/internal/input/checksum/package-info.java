/** Internal: checksums of files. */
@NullMarked
package org.gasattest.harness.internal.input.checksum;

import org.jspecify.annotations.NullMarked;
