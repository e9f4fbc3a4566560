package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gasattest.candidates.Fixtures.methaneWith;
import static org.gasattest.candidates.Fixtures.method;
import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.NITROGEN;

import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.candidates.errors.ErrorPropagation;
import org.gasattest.candidates.errors.InputErrors;
import org.gasattest.candidates.errors.QualityErrors;
import org.gasattest.candidates.quality.GasQuality;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.equations.ReferenceMethods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorPropagationTest {
    private static final Method GOST_1996 = ReferenceMethods.gost1996();

    private static InputErrors errors(double p, double t, double rhoC, double nitrogen, double carbonDioxide) {
        return InputErrors.NONE
                .withPressure(p)
                .withTemperature(t)
                .withStandardDensity(rhoC)
                .withComponent(NITROGEN, nitrogen)
                .withComponent(CARBON_DIOXIDE, carbonDioxide);
    }

    private static double[] terms(ErrorBudget budget) {
        return budget.inputs().values().stream().mapToDouble(x -> x).toArray();
    }

    /**
     * Density by (6) and (26) has simple derivatives. The other rows are on the edges of the scope, where the difference
     * is one-sided and so of first order.
     */
    @ParameterizedTest
    @CsvSource({"0.68, 0.004, 1, 290, 1e-6", "0.70, 0.005, 1.2, 303.15, 4e-4", "0.66, 0.004, 0.1, 273.15, 4e-4"})
    void agreesWithAnalyticDerivatives(double rhoC, double xy, double p, double t, double tolerance) {
        ErrorBudget budget = ErrorPropagation.of(
                        method("gost-30319.1-96-linear"), Gas.of(rhoC, 0.01, xy), errors(0.5, 0.2, 0.3, 5, 8))
                .at(Property.DENSITY, p, t);
        double k = 1.00185 + p * (0.0523625 - 20.5799 / t - 0.244369 * xy);
        double[] analytic = {0.5 * 1.00185 / k, 0.2 * (1 + p * 20.5799 / t / k), 0.3, 0, 8 * p * 0.244369 * xy / k};

        assertThat(budget.inputs().keySet()).containsExactly("p", "T", "rho_c", "nitrogen", "carbon_dioxide");
        assertThat(terms(budget)).containsExactly(analytic, within(tolerance));
        assertThat(budget.method()).hasValue(0.11);
        assertThat(budget.source()).isEqualTo("GOST 30319.3-96, section 5");
    }

    /** Near zero pressure, density is proportional to the molar mass of the normalised mixture. */
    @Test
    void agreesWithTheIdealGasForAComposition() {
        ErrorBudget budget = ErrorPropagation.of(
                        GOST_1996,
                        Gas.of(methaneWith("nitrogen=0.1")),
                        InputErrors.NONE.withPressure(0.3).withTemperature(0.1).withComposition(1))
                .at(Property.DENSITY, 0.001, 300);
        double molarMass = 0.9 * 16.043 + 0.1 * 28.0135;
        double ofEach = 0.1 * (28.0135 - molarMass) / molarMass;

        assertThat(terms(budget)).containsExactly(new double[] {0.3, 0.1, ofEach, ofEach}, within(2e-5));
        assertThat(budget.total()).isCloseTo(Math.sqrt(0.04 + 0.09 + 0.01 + 2 * ofEach * ofEach), within(2e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "ethane=0.03, DENSITY, 5, 260, 0.3",
        "ethane=0.03, Z, 7, 260, 0.4",
        "ethane=0.03, VISCOSITY, 7, 290, 2.0",
        "hydrogen_sulfide=0.03, K, 7, 260, 1.5"
    })
    void addsTheErrorOfTable1(String gas, Property property, double p, double t, double expected) {
        assertThat(ErrorPropagation.of(GOST_1996, Gas.of(methaneWith(gas)), InputErrors.NONE)
                        .at(property, p, t)
                        .total())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.70, 2", "0.701, 3"})
    void takesTheClaimOfSd13ThatFitsTheGas(double rhoC, double expected) {
        assertThat(ErrorPropagation.of(method("sd-13-2008"), Gas.of(rhoC, 0.01, 0), InputErrors.NONE)
                        .at(Property.ISENTROPIC_EXPONENT, 5, 290)
                        .method())
                .hasValue(expected);
    }

    /** From a separate, literal transcription of the formulas into Python; so is the next test. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            '',    ISENTROPIC_EXPONENT, 6.5, 2.000887683, 0.004414795, 0.014020102, 0.046843299, 0.033781225, 0,           (30)
            '',    SPEED_OF_SOUND,      6.5, 1.519226122, 0.040266512, 0.193875485, 0.051999127, 0.084285240, 0.095031587, (43)
            -nx19, SPEED_OF_SOUND,      6.5, 1.515212575, 0.036446533, 0.178743055, 0.072613833, 0.067770588, 0.052212048, (38)
            '',    VISCOSITY,           6.5, 6.012873818, 0.121638100, 0.123426284, 0.114177630, 0.196492316, 0.270140547, (51)
            '',    VISCOSITY,           0.1, 3.033043365, 0,           0.147359415, 0.136317389, 0.234593409, 0.322522494, (51)
            """)
    void usesTheOwnFormulasOfGost30319Part1(
            String form,
            Property property,
            double p,
            double total,
            double ofP,
            double ofT,
            double ofRhoC,
            double ofNitrogen,
            double ofCarbonDioxide,
            String lastFormula) {
        ErrorBudget budget = ErrorPropagation.of(
                        method("gost-30319.1-96" + form), Gas.of(0.78, 0.045, 0.035), errors(0.5, 0.2, 0.4, 5, 8))
                .at(property, p, 265);
        assertThat(budget.total()).isCloseTo(total, within(1e-9));
        assertThat(terms(budget))
                .containsExactly(new double[] {ofP, ofT, ofRhoC, ofNitrogen, ofCarbonDioxide}, within(1e-9));
        assertThat(budget.source()).endsWith(lastFormula);
    }

    /** The formulas' derivatives for 1 % in one input, worked out apart from this code. */
    @ParameterizedTest
    @CsvSource({
        "ISENTROPIC_EXPONENT, 8, 1, 0, 0.011, 0.20",
        "SPEED_OF_SOUND, 10, 0, 1, 0.031, 0.85",
        "VISCOSITY, 11.9, 1, 0, 0.34, 0.61"
    })
    void setsTheDerivativesBesideAPrintedFormula(
            Property property, double p, double ofP, double ofRhoC, double printed, double derived) {
        ErrorBudget budget = ErrorPropagation.of(
                        method("gost-30319.1-96"), Gas.of(0.7, 0.01, 0.01), errors(ofP, 0, ofRhoC, 0, 0))
                .at(property, p, 290);
        ErrorBudget other = budget.byDerivatives().orElseThrow();

        assertThat(budget.ofInputs()).isCloseTo(printed, withinPercentage(5));
        assertThat(other.ofInputs()).isCloseTo(derived, within(0.005));
        assertThat(other.method()).isEqualTo(budget.method());
        assertThat(other.byDerivatives()).isEmpty();
    }

    /** Formula (52) is linear, so its slopes can be read off. */
    @Test
    void setsTheDerivativesBesideFormula55() {
        ErrorBudget budget = QualityErrors.of(
                        GasQuality.of(Gas.of(0.7, 0.01, 0.01)),
                        GasQuality.Figure.SUPERIOR_HEATING_VALUE,
                        errors(0, 0, 1, 5, 8))
                .orElseThrow();
        double sum = 0.51447 * 0.7 + 0.05603 - 0.65689 * 0.01 - 0.01;

        assertThat(terms(budget)[0]).isCloseTo(0.22, within(0.005));
        assertThat(terms(budget.byDerivatives().orElseThrow()))
                .containsExactly(new double[] {0.51447 * 0.7 / sum, 5 * 0.0065689 / sum, 0.08 / sum}, within(1e-9));
    }

    @Test
    void keepsAPrintedErrorWhereTheDerivativesLeaveTheScope() {
        ErrorBudget budget = ErrorPropagation.of(
                        method("gost-30319.1-96"), Gas.of(0.7, 0.01, 0.01), InputErrors.NONE.withTemperature(100))
                .at(Property.VISCOSITY, 5, 290);

        assertThat(budget.ofInputs()).isPositive();
        assertThat(budget.byDerivatives()).isEmpty();
    }

    @Test
    void roundsToTwoDigitsForGostR70927() {
        ErrorBudget budget = ErrorPropagation.of(
                        method("gost-r-70927-2023"), Gas.of(0.7286, 0.0152, 0.0199), errors(2, 0.5, 1, 10, 10))
                .at(Property.Z, 0.6, 230);
        assertThat(terms(budget))
                .containsExactly(
                        new double[] {0.0572310559, 0.0450821570, 0.0617409416, 0.0103844485, 0.0145456795},
                        within(1e-9));
        assertThat(budget.total()).isEqualTo(0.15);
        assertThat(budget.source()).startsWith("GOST R 70927-2023, 5.3");
        assertThat(budget.shares().get("method")).isCloseTo(100 * 0.0121 / 0.021539152, withinPercentage(1e-5));
        assertThat(budget.shares().values().stream().mapToDouble(x -> x).sum()).isCloseTo(100, within(1e-9));
    }

    @Test
    void inventsNoErrorForAMethodThatStatesNone() {
        Gas gas = Gas.of(0.7, 0.01, 0.01);
        ErrorBudget unknown = ErrorPropagation.of(method("gerg-91"), gas, InputErrors.NONE.withPressure(0))
                .at(Property.Z, 5, 290);
        ErrorBudget given = ErrorPropagation.of(method("gerg-91"), gas, InputErrors.NONE.withMethod(Property.Z, 0.4))
                .at(Property.Z, 5, 290);
        assertThat(unknown.method()).isEmpty();
        assertThat(unknown.shares()).isEmpty();
        assertThat(given.total()).isEqualTo(0.4);
    }

    @Test
    void derivesTheErrorOfACalculatedStandardDensityUnlessOneIsGiven() {
        Gas gas = Gas.of(methaneWith("ethane=0.02"));
        InputErrors errors = InputErrors.NONE.withComposition(0.5);
        double formula23 = QualityErrors.of(GasQuality.of(gas), GasQuality.Figure.RHO_C, errors)
                .orElseThrow()
                .total();

        assertThat(ofLinearDensity(gas, errors).inputs().get("rho_c")).isCloseTo(formula23, within(1e-9));
        assertThat(ofLinearDensity(gas, errors.withStandardDensity(0.2))
                        .inputs()
                        .get("rho_c"))
                .isCloseTo(0.2, within(1e-9));
        assertThat(ofLinearDensity(gas, InputErrors.NONE).inputs()).isEmpty();
        assertThat(ofLinearDensity(Gas.of(methaneWith("ethane=0.02"), 0.68), errors)
                        .inputs())
                .doesNotContainKey("rho_c");
    }

    @Test
    void refusesAnErrorThatLeavesTheScopeOnBothSides() {
        assertThatThrownBy(() -> ofLinearDensity(Gas.of(0.68, 0, 0), InputErrors.NONE.withTemperature(100)))
                .hasMessageContaining("error of T is so large");
    }

    private static ErrorBudget ofLinearDensity(Gas gas, InputErrors errors) {
        return ErrorPropagation.of(method("gost-30319.1-96-linear"), gas, errors)
                .at(Property.DENSITY, 1, 290);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 100.1, Double.NaN})
    void refusesAnImpossibleError(double percent) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InputErrors.NONE.withPressure(percent))
                .withMessageContaining("from 0 to 100");
    }

    /** This gas has a standard density of 0.71 kg/m3, above the 0.70 where the 2 % claim ends. */
    @Test
    void aStandardDensityThatTheMethodIgnoresDoesNotChooseItsClaim() {
        Gas gas = Gas.of(methaneWith("ethane=0.06 nitrogen=0.02"), 0.68);
        assertThat(ErrorPropagation.of(method("sd-13-2008-detail"), gas, InputErrors.NONE)
                        .at(Property.ISENTROPIC_EXPONENT, 5, 290)
                        .method())
                .hasValue(3);
    }

    /** An error of 40 % moves nitrogen from 0.1 to 0.12 and to 0.08, before the sum is normalised. */
    @Test
    void movesAComponentByHalfItsErrorEachWay() {
        ErrorBudget budget = ErrorPropagation.of(
                        GOST_1996, Gas.of(methaneWith("nitrogen=0.1")), InputErrors.NONE.withComponent(NITROGEN, 40))
                .at(Property.DENSITY, 0.001, 300);
        double up = (0.9 * 16.043 + 0.12 * 28.0135) / 1.02;
        double down = (0.9 * 16.043 + 0.08 * 28.0135) / 0.98;
        assertThat(budget.ofInputs()).isCloseTo(100 * (up - down) / (0.9 * 16.043 + 0.1 * 28.0135), within(5e-4));
    }
}
