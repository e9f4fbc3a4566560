package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.PrintedTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Iso6976Of1995Test {
    private static final Method METHOD = CandidateMethods.byId("iso-6976-1995").orElseThrow();

    /** A chromatograph's report of 2023 by GOST 31369-2008, in mol % as printed. */
    private static final String REPORT = """
            methane 88.51 ethane 5.38 propane 1.29 isobutane 0.137 n_butane 0.219 neopentane 0.0068 isopentane 0.061
            n_pentane 0.054 n_hexane 0.057 nitrogen 1.86 carbon_dioxide 2.41 oxygen 0.0116""";

    private static double value(Method method, Map<Component, Double> amounts, Property property) {
        return method.prepare(Gas.of(Composition.normalized(amounts))).value(property, 0.101325, 293.15);
    }

    private static double halfOfLastDigit(String printed) {
        return new BigDecimal(printed).ulp().doubleValue() / 2;
    }

    /** Each amount may be off by half of its last digit, and so may the result. */
    @ParameterizedTest
    @CsvSource({
        "z_c, 0.9976767",
        "molar_mass, 18.31712",
        "superior_heating_value, 38.24",
        "inferior_heating_value, 34.55",
        "rho_c, 0.7632",
        "relative_density, 0.6337",
        "wobbe_index, 48.04"
    })
    void reproducesAReportWithinTheRoundingOfItsComposition(String id, String printed) {
        Property property = Property.byId(id).orElseThrow();
        Map<Component, Double> amounts = new EnumMap<>(Component.class);
        Map<Component, Double> roundings = new EnumMap<>(Component.class);
        String[] words = REPORT.split("\\s+", -1);
        for (int i = 0; i < words.length; i += 2) {
            amounts.put(Component.byId(words[i]).orElseThrow(), Double.valueOf(words[i + 1]));
            roundings.put(Component.byId(words[i]).orElseThrow(), halfOfLastDigit(words[i + 1]));
        }
        double value = value(METHOD, amounts, property);
        double allowed = halfOfLastDigit(printed);
        for (Component component : amounts.keySet()) {
            Map<Component, Double> moved = new EnumMap<>(amounts);
            moved.merge(component, roundings.get(component), Double::sum);
            allowed += Math.abs(value(METHOD, moved, property) - value);
        }

        assertThat(value).isCloseTo(Double.parseDouble(printed), within(allowed));
    }

    /** The two tables come from different sources, so this shows a slip in a leading digit of either. */
    @ParameterizedTest
    @ValueSource(strings = {"0/0", "15/15", "20/20", "25/20"})
    void everyRowIsCloseToThatOf2016(String text) {
        ReferenceConditions conditions = ReferenceConditions.parse(text);
        Method old = METHOD.withReferenceConditions(conditions);
        Method later = CandidateMethods.byId("iso-6976-2016").orElseThrow().withReferenceConditions(conditions);
        assertThat(METHOD.components()).hasSize(21);
        for (Component component : METHOD.components()) {
            Map<Component, Double> amounts = new EnumMap<>(Map.of(Component.METHANE, 0.95));
            amounts.merge(component, 0.05, Double::sum);
            for (Property property : METHOD.properties()) {
                assertThat(value(old, amounts, property))
                        .as("%s with %s", property, component)
                        .isCloseTo(value(later, amounts, property), withinPercentage(0.1));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0/0, 0, 0", "15/15, 15, 15", "20/0, 20, 0", "25/20, 25, 20"})
    void hasTheConstantsOfItsSource(String text, int combustion, int metering) {
        Method method = METHOD.withReferenceConditions(ReferenceConditions.parse(text));
        List<Row> rows = ExternalData.rows("../constants/iso6976_1995_components.csv");
        Row methane = rows.get(0);
        for (Row row : rows.subList(1, rows.size())) {
            Map<Component, Double> amounts = Map.of(
                    Component.METHANE,
                    0.75,
                    Component.byId(row.text("component")).orElseThrow(),
                    0.25);
            ToDoubleFunction<String> sum = column -> 0.75 * methane.number(column) + 0.25 * row.number(column);
            double z = 1 - Math.pow(sum.applyAsDouble("s_" + metering), 2);
            double moles = 101.325 / (8.31451 * (273.15 + metering) * z);
            Map.of(
                            Property.RHO_C,
                            "M",
                            Property.SUPERIOR_HEATING_VALUE,
                            "Hg_" + combustion,
                            Property.INFERIOR_HEATING_VALUE,
                            "Hn_" + combustion)
                    .forEach((property, column) -> assertThat(value(method, amounts, property))
                            .isCloseTo(moles * sum.applyAsDouble(column), withinPercentage(1e-10)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"15.55/15.55", "25/25", "25/20/100kPa", "10/0"})
    void refusesConditionsThatItsTablesLack(String conditions) {
        assertThatThrownBy(() -> METHOD.withReferenceConditions(ReferenceConditions.parse(conditions)))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("iso-6976-1995 has no constants");
    }

    @Test
    void refusesAComponentThatItsTableLacks() {
        assertThatThrownBy(() -> value(METHOD, Map.of(Component.METHANE, 0.99, Component.ARGON, 0.01), Property.Z_C))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("argon");
    }
}
