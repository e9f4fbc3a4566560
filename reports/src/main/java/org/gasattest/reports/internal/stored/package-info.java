/** Internal: the two stored formats, record.json and points.csv. */
@NullMarked
package org.gasattest.reports.internal.stored;

import org.jspecify.annotations.NullMarked;
