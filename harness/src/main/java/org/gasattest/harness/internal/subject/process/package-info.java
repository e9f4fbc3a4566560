/** Runs someone else's program so that it can neither stall the harness, nor swamp it, nor outlive it. */
@NullMarked
package org.gasattest.harness.internal.subject.process;

import org.jspecify.annotations.NullMarked;
