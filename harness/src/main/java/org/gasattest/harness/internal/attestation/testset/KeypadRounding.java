package org.gasattest.harness.internal.attestation.testset;

import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Plan.StateRanges;

/** Rounds pressures and temperatures within a range to values that are quick to type, in the subject's own units. */
final class KeypadRounding {
    /** A range has at least so many values to choose from. */
    private static final int LEAST_STEPS = 300;

    /** A low pressure keeps two digits. */
    private static final double COARSEST_SHARE = 0.1;

    private final Range pressures;
    private final Range temperatures;
    private final int steps;
    private final InterfaceFile units;

    KeypadRounding(TestScope scope, StateRanges ranges) {
        this.pressures = Clearance.pressures(scope, ranges.pressure()).orElseThrow();
        this.temperatures = Clearance.temperatures(scope, ranges.temperature()).orElseThrow();
        this.units = scope.interfaceFile();
        int states = scope.plan().pointsPerMixture();
        this.steps = Math.max(LEAST_STEPS, 8 * (isPlane() ? (int) Math.sqrt(states) : states));
    }

    /** With both ends. */
    Range pressures() {
        return pressures;
    }

    /** With both ends. */
    Range temperatures() {
        return temperatures;
    }

    /** False if the pressure or the temperature has only one value. */
    boolean isPlane() {
        return width(pressures) > 0 && width(temperatures) > 0;
    }

    double pressure(double wanted) {
        double scale = GridLines.scaleFor(Math.min(width(pressures) / steps, COARSEST_SHARE * wanted));
        return units.inputs().containsKey(InterfaceFile.PRESSURE)
                ? units.lattice().pressure(wanted, slack(wanted, scale, pressures), pressures)
                : rounded(wanted, scale, pressures);
    }

    double temperature(double wanted) {
        double scale = GridLines.scaleFor(width(temperatures) / steps);
        return units.inputs().containsKey(InterfaceFile.TEMPERATURE)
                ? units.lattice().temperature(wanted, slack(wanted, scale, temperatures), temperatures)
                : rounded(wanted, scale, temperatures);
    }

    /** At a share of the range, from 0 to 1. */
    double pressureAt(double share) {
        return pressure(at(pressures, share));
    }

    /** At a share of the range on a logarithmic scale. */
    double pressureAtLog(double share) {
        return share >= 1
                ? pressureAt(1)
                : pressure(pressures.min() * StrictMath.pow(pressures.max() / pressures.min(), share));
    }

    double temperatureAt(double share) {
        return temperature(at(temperatures, share));
    }

    private static double at(Range range, double share) {
        return share >= 1 ? range.max() : range.min() + share * width(range);
    }

    /** An end of the range stays as it is. */
    private static double rounded(double wanted, double scale, Range range) {
        double value = isInside(wanted, range) ? Math.rint(wanted * scale) / scale : wanted;
        return Math.max(range.min(), Math.min(range.max(), value));
    }

    /** An end of the range is worth one more digit. */
    private static double slack(double wanted, double scale, Range range) {
        return (isInside(wanted, range) ? 0.5 : 0.05) / scale;
    }

    private static boolean isInside(double value, Range range) {
        return value > range.min() && value < range.max();
    }

    static double width(Range range) {
        return range.max() - range.min();
    }
}
