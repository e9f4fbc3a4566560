package org.gasattest.reference.internal.helmholtz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Method;
import org.gasattest.reference.RandomGases;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.detail.DetailEquation;
import org.gasattest.reference.internal.gerg.GergEquation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The tuned solver against the terms summed one by one. */
class GasRootTest {
    static Stream<Arguments> equations() {
        return Stream.of(
                Arguments.of(ReferenceMethods.aga8Detail(), DetailEquation.PUBLISHED),
                Arguments.of(ReferenceMethods.gerg2008(), GergEquation.PUBLISHED));
    }

    private record Fluid(Equation equation, MixtureTerms mixture, Residual residual) {
        static Fluid of(Equation equation, Composition composition) {
            MixtureTerms mixture = equation.mix(Roster.fractions(composition));
            return new Fluid(equation, mixture, new Residual(equation.shapes(), mixture.terms()));
        }

        double tau(double reducedTemperature) {
            return mixture.reducingTemperature() / (reducedTemperature * mixture.criticalTemperature());
        }

        double plainIdeal(double delta, double tau) {
            double z = 1;
            for (MixtureTerms.Term term : mixture.terms()) {
                Shape s = equation.shapes().get(term.shape());
                Decay f = s.decay();
                double e = f.k() == 0 ? 0 : Math.pow(delta, f.k());
                double exponent = e + f.eta() * Math.pow(delta - f.epsilon(), 2) + f.beta() * (delta - f.gamma());
                z += term.n()
                        * Math.pow(tau, s.t())
                        * Math.pow(delta, s.d())
                        * Math.exp(-exponent)
                        * (s.d() - f.k() * e - 2 * f.eta() * delta * (delta - f.epsilon()) - f.beta() * delta);
            }
            return delta * z;
        }

        double walk(double tau, double ideal) {
            return GasRoot.byWalking(residual, Isotherm.of(residual, tau), ideal);
        }
    }

    @ParameterizedTest
    @MethodSource("equations")
    void bothWaysFindTheDensityThatGaveThePressure(Method method, Equation equation) {
        Random random = new Random(1);
        for (Composition gas : RandomGases.acceptedBy(method, 400)) {
            Fluid fluid = Fluid.of(equation, gas);
            double tau = fluid.tau(random.nextDouble(GasRoot.SUPERCRITICAL, 2));
            double delta = random.nextDouble(1e-6, 2.2);
            double ideal = fluid.plainIdeal(delta, tau);
            assertThat(fluid.walk(tau, ideal)).isCloseTo(delta, withinPercentage(1e-10));
            assertThat(GasRoot.onRisingIsotherm(fluid.residual, Isotherm.of(fluid.residual, tau), ideal))
                    .isCloseTo(delta, withinPercentage(1e-10));
        }
    }

    /** The short cut starts at 1.15 times the pseudo-critical temperature, so this leaves it a margin. */
    @ParameterizedTest
    @MethodSource("equations")
    void noIsothermIsUnstableWellAboveTheCriticalTemperature(Method method, Equation equation) {
        for (Composition gas : RandomGases.acceptedBy(method, 400)) {
            Fluid fluid = Fluid.of(equation, gas);
            double tau = fluid.tau(GasRoot.SUPERCRITICAL - 0.05);
            assertThat(fluid.walk(tau, fluid.plainIdeal(2.5, tau)))
                    .as("%s", gas)
                    .isCloseTo(2.5, withinPercentage(1e-10));
        }
    }

    @ParameterizedTest
    @MethodSource("equations")
    void theGasBranchIsFollowedToItsEndAndNoFurther(Method method, Equation equation) {
        Fluid fluid = Fluid.of(equation, Gases.percent("carbon_dioxide=100"));
        for (double reduced : new double[] {0.75, 0.85, 0.95, 0.99}) {
            double tau = fluid.tau(reduced);
            double end = 0.001;
            while (fluid.plainIdeal(end + 0.001, tau) > fluid.plainIdeal(end, tau)) {
                end += 0.001;
            }
            assertThat(fluid.walk(tau, fluid.plainIdeal(end - 0.005, tau)))
                    .as("%s at %s", method.id(), reduced)
                    .isCloseTo(end - 0.005, withinPercentage(1e-10));
            assertThat(fluid.walk(tau, 1.001 * fluid.plainIdeal(end, tau))).isNaN();
            assertThat(fluid.walk(tau, 1)).isNaN();
        }
    }

    @ParameterizedTest
    @MethodSource("equations")
    void theVirialCoefficientIsTheSlopeOfZAtZeroDensity(Method method, Equation equation) {
        Fluid fluid = Fluid.of(equation, Gases.percent("ethane=10 nitrogen=5"));
        double tau = fluid.tau(1.3);
        assertThat(Isotherm.of(fluid.residual, tau).virial(fluid.residual))
                .as(method.id())
                .isCloseTo((fluid.plainIdeal(1e-6, tau) / 1e-6 - 1) / 1e-6, withinPercentage(1e-3));
    }

    /** Far below the critical temperature the gas branch is so short that one long stride would step over its end. */
    @Test
    void aVeryShortGasBranchIsNotSteppedOver() {
        for (Component component : Roster.COMPONENTS) {
            Fluid fluid = Fluid.of(GergEquation.PUBLISHED, Composition.of(Map.of(component, 1.0)));
            // From the coldest state in scope.
            for (double t = 200; t < 0.7 * fluid.mixture.criticalTemperature(); t += 50) {
                double tau = fluid.mixture.reducingTemperature() / t;
                double end = 1e-6;
                while (fluid.plainIdeal(1.02 * end, tau) > fluid.plainIdeal(end, tau)) {
                    end *= 1.02;
                }
                assertThat(fluid.walk(tau, 1.01 * fluid.plainIdeal(end, tau)))
                        .as("%s at %s K", component, t)
                        .isNaN();
                assertThat(fluid.walk(tau, fluid.plainIdeal(end / 2, tau)))
                        .as("%s at %s K", component, t)
                        .isCloseTo(end / 2, withinPercentage(1e-10));
            }
        }
    }

    @Test
    void aPressureBeyondEveryDensityHasNoRoot() {
        Fluid fluid = Fluid.of(GergEquation.PUBLISHED, Gases.percent("ethane=1"));
        double ideal = fluid.plainIdeal(4.5, 0.6);
        assertThat(fluid.walk(0.6, ideal)).isNaN();
        assertThat(GasRoot.onRisingIsotherm(fluid.residual, Isotherm.of(fluid.residual, 0.6), ideal))
                .isNaN();
    }
}
