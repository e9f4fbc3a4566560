/** The rule of Annex Б of GOST R 70927-2023, which joins two methods. */
@NullMarked
package org.gasattest.candidates.internal.corrector;

import org.jspecify.annotations.NullMarked;
