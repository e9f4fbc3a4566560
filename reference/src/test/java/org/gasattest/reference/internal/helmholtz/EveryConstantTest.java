package org.gasattest.reference.internal.helmholtz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.detail.DetailComponent;
import org.gasattest.reference.internal.detail.DetailEquation;
import org.gasattest.reference.internal.gerg.GergEquation;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * In a natural gas, the constants of a pair such as nonane and decane weigh too little to be seen. This mixture, far out
 * of scope, has 2 to 7 % of each component. The values are from a separate program that reads NIST's constants, sums
 * the terms one by one, and reproduces NIST's own example.
 */
class EveryConstantTest {
    @ParameterizedTest
    @CsvSource({
        "aga8-detail, 5, 520, 0.85854550691302, 74.668200846918, 1.0075194903168, 259.74302064842",
        "aga8-detail, 18, 480, 0.69277911777423, 360.88499513988, 2.467084365027, 350.78728279837",
        "aga8-detail, 70, 480, 1.7222042630394, 564.55269996321, 5.5044720877015, 826.14183040847",
        "gerg-2008, 5, 520, 0.88975838366118, 72.047816864497, 1.0212109343035, 266.21487439524",
        "gerg-2008, 18, 480, 0.77128712804618, 324.14657566508, 2.0660787661848, 338.71854156043",
        "gerg-2008, 70, 480, 1.8318559578997, 530.75211700766, 4.9938121878022, 811.55742393435"
    })
    void aMixtureRichInAllComponents(String id, double p, double t, double z, double rho, double kappa, double u) {
        Map<Component, Double> amounts = new EnumMap<>(Component.class);
        Roster.COMPONENTS.forEach(component -> amounts.put(component, 30.0 - amounts.size()));
        // The equations are built here, so that mutation testing reaches the code that builds them.
        HelmholtzGas gas = new HelmholtzGas(
                new ScopeGuard(id),
                Scope.of(Range.POSITIVE, Range.POSITIVE),
                id.equals("gerg-2008") ? new GergEquation() : new DetailEquation(DetailComponent.published()),
                Composition.normalized(amounts));

        double[] values = gas.values(
                List.of(Property.Z, Property.DENSITY, Property.ISENTROPIC_EXPONENT, Property.SPEED_OF_SOUND),
                new State(p, t));

        double[] expected = {z, rho, kappa, u};
        for (int i = 0; i < expected.length; i++) {
            assertThat(values[i]).isCloseTo(expected[i], withinPercentage(1e-9));
        }
    }
}
