/** Internal: what a template is given, and the sandbox that it runs in. */
@NullMarked
package org.gasattest.reports.internal.page;

import org.jspecify.annotations.NullMarked;
