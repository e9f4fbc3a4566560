package org.gasattest.harness.internal.subject.exchange;

/**
 * The state that a device measured. What was not read is NaN.
 *
 * @param pressure absolute, in MPa
 * @param temperature in K
 */
public record Reading(double pressure, double temperature) {}
