/** A vendor's Java method, run in a child JVM so that it can neither disturb the reference nor end the harness. */
@NullMarked
package org.gasattest.harness.internal.subject.plugin;

import org.jspecify.annotations.NullMarked;
