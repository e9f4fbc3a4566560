/** Internal: the record of an attestation as plain data. Its JSON form, in snake case, is the stored format. */
@NullMarked
package org.gasattest.reports.internal.record;

import org.jspecify.annotations.NullMarked;
