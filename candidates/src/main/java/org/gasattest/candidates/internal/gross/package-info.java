/** SGERG-88 and AGA8 GROSS: one virial equation, with three ways to find the gas from a few figures. */
@NullMarked
package org.gasattest.candidates.internal.gross;

import org.jspecify.annotations.NullMarked;
