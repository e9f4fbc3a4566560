/** Internal: the page for a laboratory, a thin front like the command line. */
@NullMarked
package org.gasattest.harness.internal.web;

import org.jspecify.annotations.NullMarked;
