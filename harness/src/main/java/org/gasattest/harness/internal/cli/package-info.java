/** Internal: the command line. It parses, calls and prints; the work is done elsewhere. */
@NullMarked
package org.gasattest.harness.internal.cli;

import org.jspecify.annotations.NullMarked;
