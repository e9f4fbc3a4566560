package org.gasattest.candidates.internal.bulk;

/** A method's formulas for one gas. They check no range. Work that depends on temperature alone is done once. */
@FunctionalInterface
public interface Formulas {
    /** The formulas at a temperature in K. */
    Isotherm at(double temperature);

    /** The formulas for one gas at one temperature. */
    @FunctionalInterface
    interface Isotherm {
        /** The method's properties in the order of its coverages; NaN where a formula does not reach the state. */
        double[] values(double pressure);
    }
}
