package org.gasattest.candidates.internal.gross;

import java.util.function.DoubleFunction;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;

/**
 * A gas as the five components of the virial equation, in mole fractions.
 *
 * @param hydrocarbonHeat the superior heating value of the equivalent hydrocarbon, in kJ/mol at 25 degrees Celsius
 */
record EquivalentGas(
        double hydrocarbon,
        double nitrogen,
        double carbonDioxide,
        double hydrogen,
        double carbonMonoxide,
        double hydrocarbonHeat) {
    /** The hydrocarbon's molar mass is a straight line in its heating value. */
    private static final double MASS_AT_NO_HEAT = -2.709328;

    private static final double MASS_PER_HEAT = 0.021062199;
    private static final double NITROGEN_MASS = 28.0135;
    private static final double CARBON_DIOXIDE_MASS = 44.01;
    private static final double HYDROGEN_MASS = 2.0159;
    private static final double CARBON_MONOXIDE_MASS = 28.01;
    private static final double HYDROGEN_HEAT = 285.83;
    private static final double CARBON_MONOXIDE_HEAT = 282.98;
    private static final int MOST_ROUNDS = 50;
    private static final double SETTLED = 1e-14;

    /** From the mixture's heating value in kJ/mol and molar mass. The standards reach the same by iteration. */
    static EquivalentGas ofHeat(double heat, double molarMass, double x3, double x4, double x5) {
        double ofHydrocarbon = heat - HYDROGEN_HEAT * x4 - CARBON_MONOXIDE_HEAT * x5;
        double rest = 1 - x3 - x4 - x5;
        double x1 = (molarMass - MASS_PER_HEAT * ofHydrocarbon - massOfOthers(rest, x3, x4, x5))
                / (MASS_AT_NO_HEAT - NITROGEN_MASS);
        return new EquivalentGas(x1, rest - x1, x3, x4, x5, ofHydrocarbon / x1);
    }

    /** From the mixture's molar mass, for a gas without hydrogen. */
    static EquivalentGas ofMass(double molarMass, double x2, double x3) {
        double x1 = 1 - x2 - x3;
        double heat = ((molarMass - massOfOthers(x2, x3, 0, 0)) / x1 - MASS_AT_NO_HEAT) / MASS_PER_HEAT;
        return new EquivalentGas(x1, x2, x3, 0, 0, heat);
    }

    /**
     * The gas whose second virial coefficient at the metering temperature is the one that it was found with. The first
     * guess at that coefficient is SGERG-88's.
     *
     * @param forCoefficient the gas that the given figures make, were the coefficient as passed
     * @throws RefusalException if there is none
     */
    static EquivalentGas settled(String method, double temperature, DoubleFunction<EquivalentGas> forCoefficient) {
        double b = -0.065;
        for (int i = 0; i < MOST_ROUNDS; i++) {
            EquivalentGas gas = forCoefficient.apply(b);
            double before = b;
            b = Virial.second(gas, temperature);
            if (Math.abs(b - before) <= SETTLED) {
                return gas;
            }
        }
        throw RefusalException.outOfScopeBy(Message.of("refusal.no_natural_gas", method));
    }

    private static double massOfOthers(double x2, double x3, double x4, double x5) {
        return NITROGEN_MASS * x2 + CARBON_DIOXIDE_MASS * x3 + HYDROGEN_MASS * x4 + CARBON_MONOXIDE_MASS * x5;
    }

    /** In kg/kmol. */
    double molarMass() {
        return hydrocarbon * (MASS_AT_NO_HEAT + MASS_PER_HEAT * hydrocarbonHeat)
                + massOfOthers(nitrogen, carbonDioxide, hydrogen, carbonMonoxide);
    }
}
