package org.gasattest.reference.internal.vnic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RandomGases;
import org.gasattest.reference.internal.root.Bracket;
import org.gasattest.reference.internal.root.FirstGuess;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned solver against equation (1) as it is printed, over more Pitzer factors than any gas in scope has. */
class DensitySolverTest {
    private static final double COLDEST = 1 / 1.05;
    private static final double HOTTEST = 0.34;

    private static double plainIdeal(double delta, double tau, double omega) {
        double z = 1;
        for (int k = 1; k <= 10; k++) {
            for (int l = 0; l <= 7; l++) {
                z += Coefficients.at(k, l, omega) * Math.pow(delta, k) * Math.pow(tau, l);
            }
        }
        return delta * z;
    }

    @Test
    void theSolvedDensityGivesBackThePressureOverTheWholeScope() {
        Random random = new Random(1);
        for (Composition composition : RandomGases.acceptedBy(new VnicMethod(), 200)) {
            PseudoCritical critical = PseudoCritical.of(Lumping.fractions(composition));
            PreparedMethod gas = new VnicMethod().prepare(Gas.of(composition));
            double criticalDensity = MixtureSums.of(composition).molarMass() / critical.volume();
            double coldest = Math.max(240, 1.05 * critical.temperature());
            for (double t : new double[] {coldest, random.nextDouble(coldest, 480), 480}) {
                for (double p : new double[] {1e-6, random.nextDouble(12), random.nextDouble(12), 12}) {
                    double delta = gas.value(Property.DENSITY, p, t) / criticalDensity;
                    double ideal = plainIdeal(delta, critical.temperature() / t, critical.pitzerFactor());
                    // Dense gas is stiff: an error in density is several times as large in pressure.
                    assertThat(1e-3 * 8.31451 * t * ideal / critical.volume()).isCloseTo(p, withinPercentage(1e-9));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0006, 0.02, 0.06, 0.12})
    void findsTheDensityThatGaveThePressure(double omega) {
        DensitySolver solver = new DensitySolver(Coefficients.of(omega));
        Random random = new Random(1);
        double worst = 0;
        for (int i = 0; i < 3000; i++) {
            double tau = random.nextDouble(HOTTEST, COLDEST);
            // Up to about 13 MPa on each isotherm.
            double delta = random.nextDouble(1e-6, 0.3 + 1.8 * Math.pow(tau, 4));
            worst = Math.max(worst, Math.abs(solver.solve(tau, plainIdeal(delta, tau, omega)) / delta - 1));
        }
        assertThat(worst).isLessThan(1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0006, 0.02, 0.06, 0.12})
    void everyIsothermRisesThroughoutTheBracket(double omega) {
        DensitySolver solver = new DensitySolver(Coefficients.of(omega));
        double flattest = 1;
        for (double tau = COLDEST; tau > HOTTEST; tau -= 0.01) {
            for (double delta = DensitySolver.MAX_REDUCED_DENSITY; delta > 0; delta -= 0.01) {
                flattest = Math.min(flattest, solver.slope(delta, tau));
            }
        }
        assertThat(flattest).isGreaterThan(0.09);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -1, 1e-9, 0.9, 2.49, 7})
    void theBracketBringsAnyStartToTheRoot(double start) {
        DensitySolver solver = new DensitySolver(Coefficients.of(0.02));
        assertThat(solver.solveInBracket(COLDEST, plainIdeal(1.4, COLDEST, 0.02), start))
                .isCloseTo(1.4, within(1e-12));
    }

    /** A worse guess would cost only time, so no other test would notice it. */
    @Test
    void theFirstGuessIsWithinOnePercentAtNineStatesInTen() {
        PseudoCritical critical = PseudoCritical.of(Lumping.fractions(Gases.percent("ethane=4 propane=1 nitrogen=2")));
        DoubleSeries c = Coefficients.of(critical.pitzerFactor());
        Reduction reduction = new Reduction(critical);
        Random random = new Random(1);
        int close = 0;
        for (int i = 0; i < 1000; i++) {
            double tau = reduction.tau(random.nextDouble(250, 340));
            double ideal = reduction.idealDensity(random.nextDouble(0.1, 12), tau);
            double guess = FirstGuess.reducedDensity(ideal, c.longRow(1, tau));
            close += Math.abs(guess / new DensitySolver(c).solve(tau, ideal) - 1) < 0.01 ? 1 : 0;
        }
        assertThat(close).isGreaterThanOrEqualTo(900);
    }

    @Test
    void aStepOutOfTheBracketIsReplacedByItsMiddle() {
        assertThat(Bracket.confine(1.2, 1, 2)).isEqualTo(1.2);
        assertThat(DoubleStream.of(0.9, 1, 2, 2.1, Double.NaN).map(step -> Bracket.confine(step, 1, 2)))
                .containsOnly(1.5);
    }

    @Test
    void givesNoRootBeyondTheBracket() {
        assertThat(new DensitySolver(Coefficients.of(0.02)).solve(0.8, plainIdeal(2.6, 0.8, 0.02)))
                .isNaN();
        assertThat(DensitySolver.isSettled(2.6, 0)).isFalse();
        assertThat(DensitySolver.isSettled(-1, 0)).isFalse();
        assertThat(DensitySolver.isSettled(0.01, 1e-10)).isFalse();
        assertThat(DensitySolver.isSettled(2, 1e-10)).isTrue();
    }
}
