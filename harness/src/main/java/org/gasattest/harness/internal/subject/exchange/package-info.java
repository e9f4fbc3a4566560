/** Internal: what is asked of a subject, and what comes back. */
@NullMarked
package org.gasattest.harness.internal.subject.exchange;

import org.jspecify.annotations.NullMarked;
