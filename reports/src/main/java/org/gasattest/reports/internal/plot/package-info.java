/** Internal: plots as SVG of paths and texts alone, which the PDF can draw too. */
@NullMarked
package org.gasattest.reports.internal.plot;

import org.jspecify.annotations.NullMarked;
