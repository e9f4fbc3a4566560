/** Reduction to standard conditions (GOST R 70927-2023), and between those of different countries (GOST 34770-2021). */
@NullMarked
package org.gasattest.candidates.conditions;

import org.jspecify.annotations.NullMarked;
