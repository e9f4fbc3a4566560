package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gasattest.candidates.Fixtures.methaneWith;
import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.ETHANE;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NITROGEN;
import static org.gasattest.reference.Component.PROPANE;

import java.util.Map;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.candidates.errors.InputErrors;
import org.gasattest.candidates.errors.QualityErrors;
import org.gasattest.candidates.quality.GasQuality;
import org.gasattest.candidates.quality.GasQuality.Figure;
import org.gasattest.candidates.quality.PureGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The long numbers come from a separate, literal transcription of GOST 30319.1-96 into Python. */
class GasQualityTest {
    private final GasQuality analysed =
            GasQuality.of(methaneWith("ethane=0.05 propane=0.02 nitrogen=0.03 carbon_dioxide=0.02"));
    private final GasQuality weighed = GasQuality.of(Gas.of(0.78, 0.045, 0.035));

    @ParameterizedTest
    @CsvSource({
        "MOLAR_MASS, molar_mass, kg/kmol, 18.223885",
        "RHO_C, rho_c, kg/m3, 0.759287044066",
        "Z_C, z_c, '', 0.997754282679",
        "RELATIVE_DENSITY, relative_density, '', 0.630401464624",
        "SUPERIOR_HEATING_VALUE, superior_heating_value, MJ/m3, 37.7713237159",
        "INFERIOR_HEATING_VALUE, inferior_heating_value, MJ/m3, 34.1105025464",
        "WOBBE_INDEX, wobbe_index, MJ/m3, 47.5722396949",
        "RHO_C_ALKANES, rho_c_alkanes, kg/m3, 0.759276343701",
        "Z_C_ALKANES, z_c_alkanes, '', 0.997742134711"
    })
    void givesEachFigureFromAComposition(Figure figure, String id, String unit, double expected) {
        assertThat(analysed.value(figure)).isCloseTo(expected, withinPercentage(1e-8));
        assertThat(figure.id()).isEqualTo(id);
        assertThat(figure.unit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource({
        "RHO_C, 0.78, as given",
        "Z_C, 0.99779565055, (24)",
        "SUPERIOR_HEATING_VALUE, 36.4552702144, (52)",
        "INFERIOR_HEATING_VALUE, 32.9133637476, (53)"
    })
    void givesEachFigureFromStandardDensity(Figure figure, double expected, String source) {
        assertThat(weighed.value(figure)).isCloseTo(expected, withinPercentage(1e-8));
        assertThat(weighed.source(figure)).isEqualTo(source);
    }

    @Test
    void leavesOutWhatItCannotKnow() {
        assertThatThrownBy(() -> weighed.value(Figure.MOLAR_MASS)).hasMessageContaining("molar_mass cannot");
        assertThatThrownBy(() -> GasQuality.of(Gas.of(68, 0, 0))).hasMessageContaining("above the 1.05 kg/m3");
        assertThat(GasQuality.of(methaneWith("helium=0.01")).figures())
                .contains(Figure.WOBBE_INDEX)
                .doesNotContain(Figure.RHO_C_ALKANES, Figure.Z_C_ALKANES);
        assertThat(GasQuality.of(methaneWith("n_decane=0.001")).notes())
                .extracting(Note::code)
                .containsExactly("substance.stand-in");
    }

    /** Formula (19) is the ideal density of C_k H_2k+2, so a wrong k for any alkane shows against (17). */
    @ParameterizedTest
    @EnumSource(from = "ETHANE", to = "N_DECANE")
    void shortFormulasAgreeWithTheTableForEveryAlkane(Component alkane) {
        GasQuality quality = GasQuality.of(methaneWith(alkane.id() + "=0.02"));
        assertThat(quality.value(Figure.RHO_C_ALKANES)).isCloseTo(quality.value(Figure.RHO_C), withinPercentage(0.03));
    }

    @Test
    void convertsBetweenVolumeAndMoleFractions() {
        Composition moles = GasQuality.moleFractions(Map.of(METHANE, 90.0, PROPANE, 10.0));
        assertThat(moles.fraction(PROPANE)).isCloseTo((10 / 0.9834) / (90 / 0.9981 + 10 / 0.9834), within(1e-15));
        assertThat(GasQuality.volumeFractions(moles).get(PROPANE)).isCloseTo(0.1, within(1e-15));
    }

    @Test
    void showsTheRowsOfTables1And2() {
        PureGas ethane = PureGas.of(ETHANE);
        assertThat(new double[] {
                    ethane.molarMass(),
                    ethane.idealDensity(),
                    ethane.compressionFactor(),
                    ethane.summationFactor().orElseThrow(),
                    ethane.standardDensity(),
                    ethane.compressionFactorError().orElseThrow(),
                    ethane.criticalTemperature().orElseThrow(),
                    ethane.criticalPressure().orElseThrow(),
                    ethane.boilingPoint().orElseThrow(),
                    ethane.superiorHeatingValue(),
                    ethane.inferiorHeatingValue(),
                    ethane.heatingValueError().orElseThrow()
                })
                .containsExactly(
                        30.070, 1.25004, 0.9920, 0.0894, 1.2601, 0.05, 305.83, 4.880, 184.55, 64.91, 59.39, 0.1);
        assertThat(PureGas.air().standardDensity()).isEqualTo(1.20445);
    }

    @ParameterizedTest
    @CsvSource({
        "RHO_C, 0.373254934365",
        "Z_C, 0.00141602531003",
        "SUPERIOR_HEATING_VALUE, 0.241809745335",
        "INFERIOR_HEATING_VALUE, 0.245048628813"
    })
    void givesErrorsByFormulas21To23And54(Figure figure, double expected) {
        InputErrors errors = InputErrors.NONE
                .withComponent(METHANE, 0.1)
                .withComposition(2)
                .withComponent(PROPANE, 3)
                .withComponent(NITROGEN, 4)
                .withComponent(CARBON_DIOXIDE, 5);
        assertThat(QualityErrors.of(analysed, figure, errors).orElseThrow().total())
                .isCloseTo(expected, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "Z_C, 0.00600288349149",
        "SUPERIOR_HEATING_VALUE, 0.385206957362",
        "INFERIOR_HEATING_VALUE, 0.385206957362"
    })
    void givesErrorsByFormulas25And55(Figure figure, double expected) {
        InputErrors errors = InputErrors.NONE
                .withStandardDensity(0.4)
                .withComponent(NITROGEN, 5)
                .withComponent(CARBON_DIOXIDE, 8);
        assertThat(QualityErrors.of(weighed, figure, errors).orElseThrow().total())
                .isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void weighsAComponentThatFormula22DoesNotNameByItsRowOfTable1() {
        GasQuality sour = GasQuality.of(methaneWith("hydrogen_sulfide=0.1"));
        InputErrors errors = InputErrors.NONE.withComponent(Component.HYDROGEN_SULFIDE, 1);
        double root = 0.9 * 0.0436 + 0.1 * 0.1000;
        double zc = 1 - root * root;
        double rhoC = (0.9 * 0.66692 + 0.1 * 1.41682) / zc;
        double formula22 = 0.09 * root / zc * 0.1 * (0.1000 + 0.0022) / 0.0458;
        double formula21 = 0.6 / rhoC * 0.1 * (1.41682 - 0.0838) / 0.5831;
        assertThat(QualityErrors.of(sour, Figure.Z_C, errors).orElseThrow().total())
                .isCloseTo(formula22, within(1e-12));
        assertThat(QualityErrors.of(sour, Figure.RHO_C, errors).orElseThrow().ofInputs())
                .isCloseTo(Math.hypot(formula21, formula22), within(1e-12));
    }

    @Test
    void hasNoErrorWhereTheStandardHasNoFormula() {
        GasQuality inert = GasQuality.of(Composition.of(Map.of(NITROGEN, 1.0)));
        assertThat(QualityErrors.of(analysed, Figure.WOBBE_INDEX, InputErrors.NONE))
                .isEmpty();
        assertThat(QualityErrors.of(weighed, Figure.RHO_C, InputErrors.NONE)).isEmpty();
        assertThat(QualityErrors.of(inert, Figure.SUPERIOR_HEATING_VALUE, InputErrors.NONE))
                .isEmpty();
    }

    @Test
    void givesTheErrorOfAPureGasByFormula8() {
        InputErrors errors =
                InputErrors.NONE.withPressure(0.3).withTemperature(0.1).withMethod(Property.Z, 0.4);
        ErrorBudget budget = QualityErrors.ofDensity(PureGas.of(PROPANE), errors);
        assertThat(budget.total()).isCloseTo(Math.sqrt(0.04 + 0.09 + 0.01 + 0.16 + 0.04), within(1e-12));
        assertThat(budget.source()).isEqualTo("GOST 30319.1-96, (8)");
        assertThatThrownBy(() -> QualityErrors.ofDensity(PureGas.of(Component.N_HEXANE), errors))
                .hasMessageContaining("has no error");
    }

    @Test
    void refusesADensityTooSmallForSoMuchInertGas() {
        assertThatThrownBy(() -> GasQuality.of(Gas.of(0.7, 0.29, 0.29))).hasMessageContaining("below the 20 MJ/m3");
        assertThat(GasQuality.of(Gas.of(1, 0, 0)).value(Figure.SUPERIOR_HEATING_VALUE))
                .isCloseTo(92.819 * (0.51447 + 0.05603), within(1e-12));
    }

    @Test
    void warnsOfMoreThanOnePercentOfLiquids() {
        assertThat(GasQuality.of(methaneWith("n_pentane=0.01 n_butane=0.02")).notes())
                .isEmpty();
        assertThat(GasQuality.of(methaneWith("n_pentane=0.01 n_hexane=0.002")).notes())
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("1.2 mol %", "notional"));
    }
}
