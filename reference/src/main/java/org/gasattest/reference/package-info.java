/**
 * The vocabulary that every method shares: components, gases, properties, scopes and the {@link
 * org.gasattest.reference.Method} interface. Pressure is absolute, in MPa; temperature is in K; errors are in percent.
 */
@NullMarked
package org.gasattest.reference;

import org.jspecify.annotations.NullMarked;
