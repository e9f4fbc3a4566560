/** The methods for the isentropic exponent, the speed of sound and viscosity. */
@NullMarked
package org.gasattest.candidates.internal.correlation;

import org.jspecify.annotations.NullMarked;
