/** The reference equations of state. */
@NullMarked
package org.gasattest.reference.equations;

import org.jspecify.annotations.NullMarked;
