package org.gasattest.reference.internal.substance;

import java.util.OptionalDouble;

/**
 * One gas of Table 2 of GOST 30319.1-96, as an ideal gas at standard conditions.
 *
 * @param superior in MJ/m3
 * @param inferior in MJ/m3
 * @param errorPercent the error of both, where the table gives one
 */
public record HeatOfCombustion(double superior, double inferior, OptionalDouble errorPercent) {}
