/** Internal: AGA8 DETAIL, which is also the equation of GOST 30319.3-2015. */
@NullMarked
package org.gasattest.reference.internal.detail;

import org.jspecify.annotations.NullMarked;
