/** Internal: the equation of state of GOST 30319.3-96, known by its authors' institute as VNIC SMV. */
@NullMarked
package org.gasattest.reference.internal.vnic;

import org.jspecify.annotations.NullMarked;
