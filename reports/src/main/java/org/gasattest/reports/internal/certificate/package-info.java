/** Internal: the certificate and the index, as HTML. */
@NullMarked
package org.gasattest.reports.internal.certificate;

import org.jspecify.annotations.NullMarked;
