/** The methods that come with gasattest, and their descriptions. */
@NullMarked
package org.gasattest.harness.internal.methods;

import org.jspecify.annotations.NullMarked;
