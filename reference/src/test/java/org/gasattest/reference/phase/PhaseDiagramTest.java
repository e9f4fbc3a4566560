package org.gasattest.reference.phase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.Refusals;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.phase.Phases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures for the rich gas are from SINTEF's thermopack, and the critical points are GERG-2008's constants. */
class PhaseDiagramTest {
    private static final PhaseDiagram RICH = PhaseDiagram.of(Phases.RICH);
    private static final DewCurve CURVE = RICH.dewCurve();

    private static PhaseDiagram of(String amounts) {
        return PhaseDiagram.of(Phases.gas(amounts));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 240, GAS",
        "2, 259.91, TWO_PHASE",
        "2, 260.11, GAS",
        "8.4, 259.81, TWO_PHASE",
        "8.4, 260.01, GAS",
        "9.1, 250, DENSE",
        "12, 210, LIQUID",
        "71, 300, UNKNOWN",
        "0, 300, UNKNOWN",
        "5, 89, UNKNOWN",
        "5, NaN, UNKNOWN"
    })
    void labelsAState(double p, double t, Phase phase) {
        assertThat(RICH.phase(p, t)).isEqualTo(phase);
        assertThat(RICH.isGas(p, t)).isEqualTo(phase == Phase.GAS || phase == Phase.DENSE);
        assertThat(RICH.liquidFraction(p, t).isPresent()).isEqualTo(phase == Phase.TWO_PHASE);
    }

    @ParameterizedTest
    @CsvSource({"3, 240, 0.0461674", "7, 240, 0.174481", "5, 270, 0.00061163"})
    void givesTheAmountOfLiquid(double p, double t, double liquid) {
        assertThat(RICH.liquidFraction(p, t)).hasValueCloseTo(liquid, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 214.4827", "2, 260.0124", "6, 270.1751", "8, 263.5632"})
    void givesTheWarmSideOfTheEnvelope(double p, double dew) {
        assertThat(CURVE.temperature(p)).hasValueCloseTo(dew, within(1e-3));
    }

    @Test
    void theCurveEndsAtTheCricondenbar() {
        assertThat(CURVE.cricondentherm().orElseThrow().temperature()).isCloseTo(270.493, within(0.002));
        assertThat(CURVE.cricondenbar().orElseThrow().pressure()).isCloseTo(8.737, within(0.001));
        assertThat(CURVE.temperature(8.74)).isEmpty();
        assertThat(CURVE.waterTemperature(5)).isEmpty();
        assertThat(Refusals.of(() -> CURVE.temperature(5000))).contains("above the 70 MPa limit");
    }

    @ParameterizedTest
    @CsvSource({"methane, 190.564, 4.5992", "carbon_dioxide, 304.1282, 7.3773"})
    void aPureFluidBoilsUpToItsCriticalPoint(String id, double critical, double criticalPressure) {
        PhaseDiagram pure = of(id + "=1");
        DewCurve curve = pure.dewCurve();
        assertThat(curve.cricondentherm().orElseThrow().temperature()).isCloseTo(critical, within(0.01));
        assertThat(curve.cricondenbar().orElseThrow().pressure()).isCloseTo(criticalPressure, within(0.001));
        double boiling = curve.temperature(2).orElseThrow();
        assertThat(pure.phase(2, boiling + 0.01)).isEqualTo(Phase.GAS);
        assertThat(pure.phase(2, boiling - 0.01)).isEqualTo(Phase.LIQUID);
        assertThat(pure.phase(10, critical - 1)).isEqualTo(Phase.LIQUID);
        assertThat(pure.phase(10, critical + 1)).isEqualTo(Phase.DENSE);
    }

    @Test
    void aCurveMayBeAbsentOrOpen() {
        DewCurve helium = of("helium=1").dewCurve();
        assertThat(helium.cricondentherm()).isEmpty();
        assertThat(helium.temperature(1)).isEmpty();
        DewCurve open = of("methane=50 hydrogen=49 propane=1").dewCurve();
        assertThat(open.cricondentherm()).isPresent();
        assertThat(open.cricondenbar()).isEmpty();
    }

    @Test
    void waterSeparatesWhereTheHydrocarbonsDoNot() {
        PhaseDiagram wet = of("methane=0.754183 nitrogen=0.015031 carbon_dioxide=0.103488 ethane=0.065201 propane=0.05"
                + " n_butane=0.006329 n_pentane=0.005768 water=0.0001");
        DewCurve curve = wet.dewCurve();
        assertThat(curve.temperature(10)).isEmpty();
        assertThat(curve.waterTemperature(10)).hasValueCloseTo(260.0, within(1.0));
        assertThat(wet.phase(10, 258)).isEqualTo(Phase.TWO_PHASE);
        assertThat(wet.isGas(10, 258)).isFalse();
        assertThat(wet.isGas(10, 262)).isTrue();
        assertThat(of("methane=1 water=1e-9").phase(1, 210)).isEqualTo(Phase.UNKNOWN);
    }

    @Test
    void waterAndHeptaneDoNotMoveEachOthersDewPoint() {
        DewCurve both = of("methane=99.89 n_heptane=0.1 water=0.01").dewCurve();
        DewCurve water = of("methane=99.99 water=0.01").dewCurve();
        DewCurve heptane = of("methane=99.89 n_heptane=0.1").dewCurve();
        for (double p = 1; p <= 6; p++) {
            assertThat(both.waterTemperature(p))
                    .hasValueCloseTo(water.waterTemperature(p).orElseThrow(), within(1.0));
            assertThat(both.temperature(p))
                    .hasValueCloseTo(heptane.temperature(p).orElseThrow(), within(0.1));
        }
        assertThat(both.cricondentherm().orElseThrow().temperature())
                .isCloseTo(heptane.cricondentherm().orElseThrow().temperature(), within(0.1));
    }

    @Test
    void tracesOfOtherComponentsCountAsInTheMethodAndMoreIsUnknown() {
        PhaseDiagram traces = of("methane=99.89 benzene=0.1 n_dodecane=0.01");
        assertThat(traces.dewCurve().temperature(3))
                .hasValueCloseTo(
                        of("methane=99.89 n_hexane=0.1 n_decane=0.01")
                                .dewCurve()
                                .temperature(3)
                                .orElseThrow(),
                        within(1e-4));
        assertThat(traces.notes()).extracting(Note::code).contains("helmholtz.lumped", "phase.beyond-decane");
        PhaseDiagram foreign = of("methane=99 ethylene=1");
        assertThat(foreign.isKnown()).isFalse();
        assertThat(foreign.phase(1, 300)).isEqualTo(Phase.UNKNOWN);
        assertThat(foreign.isGas(1, 300)).isFalse();
        assertThat(Refusals.of(foreign::dewCurve)).contains("ethylene");
    }

    @Test
    void bothPolygonsFollowTheEdgeOrTheirBox() {
        List<State> outline = RICH.outline(Range.of(0.1, 12), Range.of(240, 340));
        assertThat(outline.stream().mapToDouble(State::pressure).max()).hasValueCloseTo(8.737, within(0.15));
        assertThat(outline.stream().mapToDouble(State::temperature).max()).hasValueCloseTo(270.493, within(1.0));
        for (List<State> polygon : List.of(outline, CURVE.envelope(240))) {
            assertThat(polygon.stream().filter(at -> at.temperature() > 240 && at.pressure() < 8.7))
                    .hasSizeGreaterThan(8)
                    .allMatch(at -> RICH.phase(at.pressure(), at.temperature() - 1) == Phase.TWO_PHASE
                            ^ RICH.phase(at.pressure(), at.temperature() + 1) == Phase.TWO_PHASE);
        }
        assertThat(RICH.outline(Range.of(0.1, 12), Range.of(272, 340))).isEmpty();
    }
}
