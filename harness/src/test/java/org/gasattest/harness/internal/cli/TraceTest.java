package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The printed values must lead to the printed result by the standard's own formulas. */
class TraceTest {

    private static final String GAS =
            " --gas methane=94,ethane=2.5,nitrogen=1.5,carbon_dioxide=0.4,propane=1.6 --normalize";

    private static ToDoubleFunction<String> trace(String arguments) throws IOException {
        Map<String, Double> values = new HashMap<>();
        for (JsonNode row : new ObjectMapper()
                .readTree(Outputs.succeed("calc --trace --format json --method " + arguments)
                        .out())) {
            assertThat(values.put(row.get("symbol").asText(), row.get("value").asDouble()))
                    .as(row.toString())
                    .isNull();
        }
        return values::get;
    }

    static Stream<Method> methods() {
        return BuiltInMethods.all().stream();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodShowsStepsBeforeItsResults(Method method) {
        Property property = method.properties().iterator().next();
        String state = property.dependsOnState()
                ? " --p 0.5 --T " + (method.scope(property).containsState(0.5, 290) ? 290 : 240)
                : "";

        assertThat(Outputs.succeed("calc --trace --format csv --gas methane=98,nitrogen=1,ethane=1 --method "
                                + method.id() + state)
                        .out()
                        .lines())
                .hasSizeGreaterThanOrEqualTo(1 + 3 + method.properties().size())
                .noneMatch(line -> line.endsWith(",,"));
    }

    @Test
    void theClosedFormulasFollowFromTheirSteps() throws IOException {
        ToDoubleFunction<String> gerg = trace("gerg-91 --p 5 --T 280" + GAS);
        double a0 = gerg.applyAsDouble("A_0");
        double a1 = 1 + gerg.applyAsDouble("b") * gerg.applyAsDouble("B_m");
        double a2 = Math.cbrt(a0 - Math.sqrt(a0 * a0 - a1 * a1 * a1));
        assertThat(gerg.applyAsDouble("A_2")).isCloseTo(a2, within(1e-12));
        assertThat(gerg.applyAsDouble("z")).isCloseTo((1 + a2 + a1 / a2) / 3, within(1e-12));
        assertThat(gerg.applyAsDouble("H_e")).isCloseTo(128.64 + 47.479 * gerg.applyAsDouble("M_e"), within(1e-9));

        ToDoubleFunction<String> nx = trace("nx19 --p 5 --T 280" + GAS);
        double divisor = nx.applyAsDouble("B_1") / nx.applyAsDouble("B_2")
                - nx.applyAsDouble("B_2")
                + nx.applyAsDouble("theta_0");
        assertThat(nx.applyAsDouble("z"))
                .isCloseTo(
                        Math.pow(1 + 0.00132 / Math.pow(nx.applyAsDouble("T_a"), 3.25), 2)
                                * nx.applyAsDouble("p_a")
                                / 10
                                / divisor,
                        within(1e-12));
    }

    @Test
    void theEquationsOfStateFollowFromTheirSteps() throws IOException {
        ToDoubleFunction<String> sgerg = trace("sgerg-88 --p 5 --T 280" + GAS);
        double rho = sgerg.applyAsDouble("rho_m");
        assertThat(sgerg.applyAsDouble("z"))
                .isCloseTo(1 + sgerg.applyAsDouble("B") * rho + sgerg.applyAsDouble("C") * rho * rho, within(1e-12));

        ToDoubleFunction<String> thin = trace("aga8-detail --p 0.001 --T 280" + GAS);
        assertThat(thin.applyAsDouble("B"))
                .isCloseTo((thin.applyAsDouble("z") - 1) / thin.applyAsDouble("rho_m"), within(1e-5));

        // Formulas (5), (7) and (8) of GOST 30319.3-96.
        ToDoubleFunction<String> vnic = trace("gost-30319.3-96 --p 5 --T 280" + GAS);
        double cv = vnic.applyAsDouble("cv_0/R") + vnic.applyAsDouble("A_3");
        double stiffness = 1 + vnic.applyAsDouble("A_1") + Math.pow(1 + vnic.applyAsDouble("A_2"), 2) / cv;
        assertThat(vnic.applyAsDouble("isentropic_exponent"))
                .isCloseTo(stiffness / vnic.applyAsDouble("z"), within(1e-12));
    }

    /** The constants of carbon dioxide in NIST's AGA8 distribution. */
    @Test
    void aPureGasHasItsOwnConstantsForThoseOfTheMixture() throws IOException {
        ToDoubleFunction<String> detail = trace("aga8-detail --gas carbon_dioxide=1 --p 1 --T 300");
        assertThat(Stream.of("K", "U", "G", "Q", "F").mapToDouble(detail).toArray())
                .containsExactly(new double[] {0.4557489, 241.9606, 0.189065, 0.69, 0}, within(1e-9));
        assertThat(trace("gerg-2008 --gas carbon_dioxide=1 --p 1 --T 300").applyAsDouble("T_r"))
                .isCloseTo(304.1282, within(1e-9));
    }
}
