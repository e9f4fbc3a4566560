package org.gasattest.reference.internal.detail;

import org.gasattest.reference.internal.helmholtz.Powers;

/** What one pair of components adds to the double sums of AGA8 DETAIL, before its weight x_i x_j. */
final class DetailPair {
    private final double size5;
    private final double energy5;
    private final double orientation;
    private final double[] virial = new double[DetailTerm.VIRIAL_COUNT];

    DetailPair(DetailComponent i, DetailComponent j, DetailBinary binary, Powers exponents) {
        double size = Math.sqrt(i.size() * j.size());
        double energy = Math.sqrt(i.energy() * j.energy());
        double meanOrientation = (i.orientation() + j.orientation()) / 2;
        size5 = fifthPower(binary.size() * size);
        energy5 = fifthPower(binary.conformalEnergy() * energy);
        orientation = (binary.orientation() - 1) * meanOrientation;
        double[] energyPowers = exponents.of(binary.energy() * energy);
        for (int n = 0; n < virial.length; n++) {
            DetailTerm term = DetailTerm.ALL.get(n);
            double factor = switch (term.factor()) {
                case NONE -> 1;
                case G -> binary.orientation() * meanOrientation;
                case Q -> i.quadrupole() * j.quadrupole();
                case F -> Math.sqrt(i.highTemperature() * j.highTemperature());
                case S -> i.dipole() * j.dipole();
                case W -> i.association() * j.association();
            };
            virial[n] = term.a() * energyPowers[n] * size * size * size * factor;
        }
    }

    private static double fifthPower(double value) {
        double square = value * value;
        return square * square * value;
    }

    /** Its part of K^5. */
    double size5() {
        return size5;
    }

    /** Its part of U^5. */
    double energy5() {
        return energy5;
    }

    /** Its part of G. */
    double orientation() {
        return orientation;
    }

    /** Its part of B_n, counting n from 0. */
    double virial(int n) {
        return virial[n];
    }
}
