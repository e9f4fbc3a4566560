package org.gasattest.reference.phase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.phase.Phases;
import org.gasattest.reference.internal.text.PrintedTable.Row;
import org.junit.jupiter.api.Test;

/** Values from SINTEF's thermopack, NIST's REFPROP and a separate program in C++. Each test lists the rows it misses. */
class IndependentPhasesTest {
    private final Map<String, Composition> gases = ExternalData.gases("../phase/gases.csv");

    private static List<Row> rows(String file, int count) {
        List<Row> rows = ExternalData.rows("../phase/" + file);
        assertThat(rows).hasSize(count);
        return rows;
    }

    private static List<List<String>> missed(List<Row> rows, Predicate<Row> agrees) {
        return rows.stream().filter(agrees.negate()).map(Row::cells).toList();
    }

    private static boolean agrees(OptionalDouble found, String expected, double tolerance) {
        return expected.isEmpty()
                ? found.isEmpty()
                : found.isPresent() && Math.abs(found.getAsDouble() - Double.parseDouble(expected)) <= tolerance;
    }

    private Composition gas(Row row) {
        return Objects.requireNonNull(gases.get(row.text("gas")));
    }

    @Test
    void givesEveryFugacityCoefficient() {
        assertThat(missed(rows("ln_phi.csv", 126), row -> {
                    Phases.Fluid fluid = Phases.fluid(
                            gas(row),
                            row.number("p_MPa"),
                            row.number("T_K"),
                            row.text("root").equals("liquid"));
                    double lnPhi =
                            fluid.lnPhi(Component.byId(row.text("component")).orElseThrow());
                    return Math.abs(lnPhi - row.number("ln_phi_thermopack")) < 1e-8
                            && Math.abs(fluid.molarDensity() / row.number("density_mol_per_L") - 1) < 1e-9;
                }))
                .isEmpty();
    }

    @Test
    void labelsEveryState() {
        assertThat(missed(rows("states.csv", 195), row -> {
                    String expected = row.text("phases").equals("two-phase") ? "two_phase" : row.text("kind");
                    PhaseDiagram diagram = PhaseDiagram.of(gas(row));
                    Phase phase = diagram.phase(row.number("p_MPa"), row.number("T_K"));
                    return phase.id().equals(expected)
                            && diagram.isGas(row.number("p_MPa"), row.number("T_K")) == phase.isGas();
                }))
                .isEmpty();
    }

    @Test
    void givesEveryAmountOfLiquid() {
        List<Row> confirmed = rows("states.csv", 195).stream()
                .filter(row -> !row.text("confirmed_by").equals("no"))
                .toList();
        assertThat(missed(
                        confirmed,
                        row -> agrees(
                                PhaseDiagram.of(gas(row)).liquidFraction(row.number("p_MPa"), row.number("T_K")),
                                row.text("liquid_mole_fraction"),
                                1e-5)))
                .isEmpty();
    }

    @Test
    void labelsTheWorstCasesOfTheFirstRelease() {
        assertThat(missed(rows("worst_cases.csv", 14), row -> {
                    PhaseDiagram diagram = PhaseDiagram.of(Phases.gas(row.text("gas")));
                    double p = row.number("p_MPa");
                    double t = row.number("T_K");
                    // The file gives four decimals of the liquid and two of the temperature.
                    return diagram.phase(p, t).id().equals(row.text("phase").replace('-', '_'))
                            && agrees(diagram.liquidFraction(p, t), row.text("liquid_mole_fraction"), 6e-5)
                            && (row.text("T_dew_K").isEmpty()
                                    || agrees(diagram.dewCurve().temperature(p), row.text("T_dew_K"), 6e-3));
                }))
                .isEmpty();
    }

    @Test
    void givesEveryEnvelopeAndDewPoint() {
        List<Row> dewPoints = rows("dew_points.csv", 164);
        assertThat(missed(rows("envelopes.csv", 15), envelope -> {
                    DewCurve curve = PhaseDiagram.of(gas(envelope)).dewCurve();
                    assertThat(missed(
                                    dewPoints,
                                    row -> !row.text("gas").equals(envelope.text("gas"))
                                            || agrees(
                                                    curve.temperature(row.number("p_MPa")), row.text("T_dew_K"), 1e-3)))
                            .isEmpty();
                    State warmest = curve.cricondentherm().orElseThrow();
                    State highest = curve.cricondenbar().orElseThrow();
                    return Math.abs(warmest.temperature() - envelope.number("cricondentherm_K")) <= 0.01
                            && Math.abs(highest.pressure() - envelope.number("cricondenbar_MPa")) <= 0.01;
                }))
                .isEmpty();
    }

    @Test
    void givesNistsDewPointsButForTheOneWhereThermopackDiffersToo() {
        Map<String, Composition> industry = ExternalData.gases("nist_industry_gases.csv");
        List<List<String>> missed = rows("nist_dew_points.csv", 1295).stream()
                .collect(Collectors.groupingBy(row -> row.text("gas")))
                .entrySet()
                .parallelStream()
                .flatMap(ofGas -> {
                    DewCurve curve = PhaseDiagram.of(Objects.requireNonNull(industry.get(ofGas.getKey())))
                            .dewCurve();
                    return missed(
                            ofGas.getValue(),
                            row -> agrees(curve.temperature(row.number("p_MPa")), row.text("T_dew_refprop_K"), 0.01))
                            .stream();
                })
                .toList();
        assertThat(missed)
                .singleElement()
                .satisfies(cells -> assertThat(cells).startsWith("ng173").endsWith("false"));
    }
}
