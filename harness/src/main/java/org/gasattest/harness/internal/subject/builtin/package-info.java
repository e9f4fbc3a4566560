/** The methods that come with gasattest, and their descriptions. */
@NullMarked
package org.gasattest.harness.internal.subject.builtin;

import org.jspecify.annotations.NullMarked;
