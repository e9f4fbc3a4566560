/** Writes the states that a vendor is to answer, with the plan that will judge the answers. */
@NullMarked
package org.gasattest.harness.internal.archive.request;

import org.jspecify.annotations.NullMarked;
