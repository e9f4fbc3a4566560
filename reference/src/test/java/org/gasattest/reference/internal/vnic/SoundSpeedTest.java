package org.gasattest.reference.internal.vnic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RandomGases;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.junit.jupiter.api.Test;

/** Speed of sound from numerical derivatives of density alone, which shares none of formulas (5) to (10). */
class SoundSpeedTest {
    private static final double DT = 0.02;
    private static final int PANELS = 400;

    @Test
    void agreesWithNumericalDerivativesOfTheEquation() {
        Random random = new Random(1);
        for (Composition composition : RandomGases.acceptedBy(new VnicMethod(), 60)) {
            double[] x = Lumping.fractions(composition);
            double p = random.nextDouble(0.1, 11.9);
            double t =
                    random.nextDouble(Math.max(241, 1.06 * PseudoCritical.of(x).temperature()), 479);
            PreparedMethod gas = new VnicMethod().prepare(Gas.of(composition));
            DoubleBinaryOperator volume = (atP, atT) -> 1 / gas.value(Property.DENSITY, atP, atT);
            double r = 1e3 * PseudoCritical.R / MixtureSums.of(composition).molarMass();

            double cp = r * (new IdealHeatCapacity(x).isochoric(t) + 1) + departure(volume, p, t);
            double byT = (volume.applyAsDouble(p, t + DT) - volume.applyAsDouble(p, t - DT)) / (2 * DT);
            double byP = (volume.applyAsDouble(p * 1.0001, t) - volume.applyAsDouble(p * 0.9999, t)) / (200 * p);
            double sound = volume.applyAsDouble(p, t) / Math.sqrt(-byP - t * byT * byT / cp);

            assertThat(gas.value(Property.SPEED_OF_SOUND, p, t))
                    .as("%s at %s MPa and %s K", composition, p, t)
                    .isCloseTo(sound, withinPercentage(0.002));
        }
    }

    /** c_p less that of the ideal gas, in J/(kg K): minus T times the integral of d2v/dT2 over pressure. */
    private static double departure(DoubleBinaryOperator volume, double p, double t) {
        double integral = 0;
        for (int i = 0; i < PANELS; i++) {
            double at = p * (i + 0.5) / PANELS;
            integral += volume.applyAsDouble(at, t + DT)
                    - 2 * volume.applyAsDouble(at, t)
                    + volume.applyAsDouble(at, t - DT);
        }
        return -t * integral / (DT * DT) * 1e6 * p / PANELS;
    }
}
