/** The methods under attestation. Pressure is absolute, in MPa; temperature is in K; errors are in percent. */
@NullMarked
package org.gasattest.candidates;

import org.jspecify.annotations.NullMarked;
