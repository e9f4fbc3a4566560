package org.gasattest.reference;

/**
 * A figure of a gas that a method takes in place of the composition.
 *
 * @param id {@code hs} or {@code relative_density}
 * @param heading the id with the unit and reference conditions, such as {@code hs_MJ_m3_25C_0C}
 * @param unit in ASCII; empty for a pure number
 * @param value rounded, so that a person can type it
 */
public record ExtraInput(String id, String heading, String unit, double value) {}
