/** Internal: results for CI, as JUnit XML and as Markdown. */
@NullMarked
package org.gasattest.reports.internal.checks;

import org.jspecify.annotations.NullMarked;
