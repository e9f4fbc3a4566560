/** Internal: a certificate's page as a PDF, with no browser and no font of the system. */
@NullMarked
package org.gasattest.reports.internal.pdf;

import org.jspecify.annotations.NullMarked;
