package org.gasattest.reference;

/**
 * The conditions at which a gas is evaluated.
 *
 * @param pressure absolute pressure in MPa
 * @param temperature temperature in K
 */
public record State(double pressure, double temperature) {}
