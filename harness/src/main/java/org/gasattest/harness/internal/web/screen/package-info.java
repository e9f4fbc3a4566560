/** Internal: one class for each screen of the page. Each reads a form, calls an operation and shows its result. */
@NullMarked
package org.gasattest.harness.internal.web.screen;

import org.jspecify.annotations.NullMarked;
