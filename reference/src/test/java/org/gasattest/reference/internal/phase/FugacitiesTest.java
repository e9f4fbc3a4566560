package org.gasattest.reference.internal.phase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.internal.gerg.GergEquation;
import org.gasattest.reference.internal.helmholtz.Decay;
import org.gasattest.reference.internal.helmholtz.MixtureTerms;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.helmholtz.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FugacitiesTest {
    private static final double R = 8.314472;

    /** n times the residual Helmholtz energy, term by term, for amounts in kmol in 1 m3. */
    private static double energy(double[] amounts, double temperature) {
        double total = Arrays.stream(amounts).sum();
        MixtureTerms mixture = GergEquation.PUBLISHED.mix(
                Arrays.stream(amounts).map(amount -> amount / total).toArray());
        double tau = mixture.reducingTemperature() / temperature;
        double delta = total / mixture.reducingDensity();
        double sum = 0;
        for (MixtureTerms.Term term : mixture.terms()) {
            Shape shape = GergEquation.PUBLISHED.shapes().get(term.shape());
            Decay decay = shape.decay();
            double exponent = (decay.k() == 0 ? 0 : Math.pow(delta, decay.k()))
                    + decay.eta() * Math.pow(delta - decay.epsilon(), 2)
                    + decay.beta() * (delta - decay.gamma());
            sum += term.n() * Math.pow(tau, shape.t()) * Math.pow(delta, shape.d()) * Math.exp(-exponent);
        }
        return total * sum;
    }

    /** Every component is present, in a light gas or in a heavy liquid. */
    private static Composition ofAll(boolean liquid) {
        StringBuilder amounts = new StringBuilder(liquid ? "methane=3" : "methane=900");
        List<Component> others = Roster.COMPONENTS.subList(1, Roster.COMPONENTS.size());
        for (int i = 0; i < others.size(); i++) {
            amounts.append(' ').append(others.get(i).id()).append('=').append(i < 13 ? 2 + i % 5 : 1);
        }
        return Phases.gas(amounts.toString());
    }

    @ParameterizedTest
    @CsvSource({"0.5, 350, false", "12, 300, false", "6, 260, true", "30, 330, true"})
    void areTheDerivativesOfTheEnergyAndSumToTheGibbsEnergy(double p, double t, boolean liquid) {
        Composition gas = ofAll(liquid);
        Phases.Fluid fluid = Phases.fluid(gas, p, t, liquid);
        double[] x = Roster.fractions(gas);
        double[] amounts =
                Arrays.stream(x).map(each -> each * fluid.molarDensity()).toArray();
        double z = 1e3 * p / (fluid.molarDensity() * R * t);
        double mean = 0;
        for (int i = 0; i < x.length; i++) {
            double step = 1e-6 * fluid.molarDensity();
            double[] more = amounts.clone();
            double[] less = amounts.clone();
            more[i] += step;
            less[i] -= step;
            double lnPhi = fluid.lnPhi(Roster.COMPONENTS.get(i));
            assertThat(lnPhi).isCloseTo((energy(more, t) - energy(less, t)) / (2 * step) - Math.log(z), within(2e-7));
            mean += x[i] * lnPhi;
        }
        assertThat(mean).isCloseTo(energy(amounts, t) / fluid.molarDensity() + z - 1 - Math.log(z), within(1e-11));
    }

    /** From SINTEF's thermopack. */
    @Test
    void matchAnotherProgram() {
        Phases.Fluid fluid = Phases.fluid(Phases.RICH, 9.1, 250, false);
        assertThat(fluid.lnPhi(Component.METHANE)).isCloseTo(-0.233319331635, within(1e-8));
        assertThat(fluid.lnPhi(Component.CARBON_DIOXIDE)).isCloseTo(-0.840268043595, within(1e-8));
        assertThat(fluid.lnPhi(Component.N_PENTANE)).isCloseTo(-3.997296975901, within(1e-8));
    }

    /** Between the two, at 10.1 kmol/m3, lies a false root with a far lower Gibbs energy. */
    @Test
    void takeOnlyTheOuterRoots() {
        Composition methane = Phases.gas("methane=1");
        assertThat(Phases.fluid(methane, 1, 150, false).molarDensity()).isCloseTo(0.968, within(5e-4));
        assertThat(Phases.fluid(methane, 1, 150, true).molarDensity()).isCloseTo(22.30, within(5e-3));
    }
}
