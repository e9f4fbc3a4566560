/** Internal: jobs, each a folder with a plan, a request, answers and every result issued from them. */
@NullMarked
package org.gasattest.harness.internal.archive.job;

import org.jspecify.annotations.NullMarked;
