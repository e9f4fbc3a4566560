/** What GOST 30319.1-96 gives for a gas at standard conditions: density, heating values and its tables. */
@NullMarked
package org.gasattest.candidates.quality;

import org.jspecify.annotations.NullMarked;
