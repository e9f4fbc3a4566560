package org.gasattest.reference.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RandomGases;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Refusals;
import org.gasattest.reference.Scope;
import org.gasattest.reference.State;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every reference equation. */
@ParameterizedClass
@MethodSource("methods")
class EveryEquationTest {
    private static final Composition LEAN = Gases.percent("ethane=3 propane=1 nitrogen=2");

    /** Counted by a separate script, from the limits on composition alone. */
    private static final Map<String, Integer> INDUSTRY_GASES_IN_SCOPE =
            Map.of("gost-30319.3-96", 147, "aga8-detail", 187, "gost-30319.3-2015", 76, "gerg-2008", 200);

    private final Method method;
    private final Scope scope;
    private final List<Property> properties;

    EveryEquationTest(Method method) {
        this.method = method;
        scope = method.scope(Property.DENSITY);
        properties = List.copyOf(method.properties());
    }

    static Stream<Named<Method>> methods() {
        return ReferenceMethods.all().stream().map(method -> Named.of(method.id(), method));
    }

    @Test
    void describesItself() {
        assertThat(method.input()).isEqualTo(Method.Input.COMPOSITION);
        assertThat(method.source()).containsPattern("GOST|AGA|GERG");
        assertThat(method.notes()).isNotEmpty().doesNotContainNull();
        assertThat(Refusals.of(() -> method.prepare(Gas.of(0.7, 0, 0))))
                .contains(method.id() + " needs the composition");
    }

    @Test
    void answersAtTheCornersOfItsScopeAndNotBeyond() {
        PreparedMethod gas = method.prepare(Gas.of(Gases.percent("nitrogen=5")));
        double top = scope.pressure().max();
        double cold = scope.temperature().min();
        double hot = scope.temperature().max();
        assertThat(gas.value(Property.Z, top, cold)).isBetween(0.5, 2.0);
        assertThat(gas.value(Property.Z, 0.1, hot)).isCloseTo(1, within(0.002));
        for (State outside : List.of(
                new State(Math.nextUp(top), 300),
                new State(0, 300),
                new State(1, Math.nextDown(cold)),
                new State(1, Math.nextUp(hot)),
                new State(Double.NaN, 300),
                new State(1, Double.NaN))) {
            assertThat(Refusals.of(() -> gas.values(properties, outside))).startsWith("OUT_OF_SCOPE");
        }
    }

    @Test
    void kIsZOverItsStandardValue() {
        PreparedMethod gas = method.prepare(Gas.of(LEAN));
        assertThat(gas.value(Property.K, 5, 280))
                .isEqualTo(gas.value(Property.Z, 5, 280) / gas.value(Property.Z, 0.101325, 293.15));
    }

    @Test
    void oneValueSeveralAndArraysAgreeToTheBit() {
        Random random = new Random(1);
        for (Composition composition : RandomGases.acceptedBy(method, 5)) {
            PreparedMethod gas = method.prepare(Gas.of(composition));
            double[] p =
                    random.doubles(1100, -0.1, 1.02 * scope.pressure().max()).toArray();
            double[] t =
                    random.doubles(1100, scope.temperature().min() - 2, 352).toArray();
            p[7] = Double.NaN;
            double[][] all = new double[properties.size()][p.length];
            gas.fill(properties, p, t, all);
            for (int j = 0; j < all.length; j++) {
                Property property = properties.get(j);
                double[][] alone = new double[1][p.length];
                gas.fill(List.of(property), p, t, alone);
                double[] single = IntStream.range(0, p.length)
                        .parallel()
                        .mapToDouble(i -> Refusals.valueOrNaN(gas, property, p[i], t[i]))
                        .toArray();
                assertThat(all[j]).isEqualTo(single).isEqualTo(alone[0]);
            }
            for (int i = 0; i < p.length; i++) {
                int at = i;
                double[] column = Arrays.stream(all).mapToDouble(row -> row[at]).toArray();
                if (Arrays.stream(column).noneMatch(Double::isNaN)) {
                    assertThat(gas.values(properties, new State(p[i], t[i]))).isEqualTo(column);
                }
            }
        }
    }

    @Test
    void densityRisesWithPressureOverTheWholeScope() {
        Random random = new Random(1);
        for (Composition composition : RandomGases.acceptedBy(method, 100)) {
            PreparedMethod gas = method.prepare(Gas.of(composition));
            for (double t : new double[] {
                scope.temperature().min(),
                random.nextDouble(250, scope.temperature().max())
            }) {
                followIsotherm(gas, t, scope.pressure().max());
            }
        }
    }

    @Test
    void eachIndustryGasGivesAResultOrNamesTheCause() {
        int answered = 0;
        var gases = ExternalData.gases("nist_industry_gases.csv").values();
        for (Composition composition : gases) {
            try {
                PreparedMethod gas = method.prepare(Gas.of(composition));
                for (int t = 250; t <= 350; t += 20) {
                    followIsotherm(gas, t, 12);
                }
                answered++;
            } catch (RefusalException refused) {
                assertThat(refused).hasMessageContaining("limit of " + method.id());
            }
        }
        assertThat(gases).hasSize(200);
        assertThat(answered).isEqualTo(INDUSTRY_GASES_IN_SCOPE.get(method.id()));
    }

    /** Once an isotherm is refused it stays refused, and until then it is continuous and rising. */
    private void followIsotherm(PreparedMethod gas, double t, double top) {
        double[] p = IntStream.rangeClosed(1, 40).mapToDouble(i -> top * i / 40).toArray();
        double[] temperatures = new double[p.length];
        Arrays.fill(temperatures, t);
        double[][] results = new double[properties.size()][p.length];
        gas.fill(properties, p, temperatures, results);
        double[] rho = results[properties.indexOf(Property.DENSITY)];
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; j < results.length; j++) {
                if (!(results[j][i] > 0 && Double.isFinite(results[j][i]))) {
                    Property property = properties.get(j);
                    double pressure = p[i];
                    assertThat(Refusals.of(() -> gas.value(property, pressure, t)))
                            .containsPattern("reduced temperature|liquid|unstable|not a gas");
                }
            }
            if (i > 0 && !Double.isNaN(rho[i])) {
                requireNoJump(gas, t, p[i - 1], p[i], rho[i - 1], rho[i]);
            }
        }
    }

    /** A steep rise dissolves when the interval is halved; a jump does not. */
    private static void requireNoJump(
            PreparedMethod gas, double t, double from, double to, double below, double above) {
        assertThat(above).isGreaterThan(below);
        if (above - below > 15) {
            assertThat(to - from).as("a jump at %s MPa and %s K", from, t).isGreaterThan(1e-7);
            double middle = (from + to) / 2;
            double between = gas.value(Property.DENSITY, middle, t);
            requireNoJump(gas, t, from, middle, below, between);
            requireNoJump(gas, t, middle, to, between, above);
        }
    }
}
