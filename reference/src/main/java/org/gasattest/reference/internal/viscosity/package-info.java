/** The viscosity model of GOST 30319.3-2015. */
@NullMarked
package org.gasattest.reference.internal.viscosity;

import org.jspecify.annotations.NullMarked;
