/** Formulas of GOST 30319.1-96 for a mixture at standard conditions. */
@NullMarked
package org.gasattest.candidates.internal.standard;

import org.jspecify.annotations.NullMarked;
