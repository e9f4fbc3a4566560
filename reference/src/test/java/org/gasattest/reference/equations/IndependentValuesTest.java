package org.gasattest.reference.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.PrintedTable.Row;
import org.junit.jupiter.api.Test;

/** The full sets of published values, where they are at hand. {@link PublishedValuesTest} holds a few of its own. */
class IndependentValuesTest {
    @Test
    void detailAgreesWithNist() {
        agreesWithNist(ReferenceMethods.aga8Detail(), "expected_detail.csv");
    }

    @Test
    void gergAgreesWithNist() {
        agreesWithNist(ReferenceMethods.gerg2008(), "expected_gerg.csv");
    }

    private static void agreesWithNist(Method method, String file) {
        Map<String, Composition> gases = ExternalData.gases("gases.csv");
        Map<String, Property> columns = Map.of(
                "z",
                Property.Z,
                "rho",
                Property.DENSITY,
                "w",
                Property.SPEED_OF_SOUND,
                "kappa",
                Property.ISENTROPIC_EXPONENT,
                "cp",
                Property.ISOBARIC_HEAT_CAPACITY,
                "cv",
                Property.ISOCHORIC_HEAT_CAPACITY);
        List<Row> rows = ExternalData.rows(file);
        assertThat(rows).hasSize(201);
        for (Row row : rows) {
            columns.forEach((column, property) -> assertThat(value(method, gases, row, property))
                    .as("%s in %s", column, row.cells())
                    .isCloseTo(row.number(column), withinPercentage(1e-7)));
        }
    }

    @Test
    void theJouleThomsonCoefficientAgreesWithNist() {
        Map<String, Composition> gases = ExternalData.gases("gases.csv");
        List<Row> rows = ExternalData.rows("joule_thomson.csv");
        assertThat(rows).hasSize(102);
        for (Row row : rows) {
            Method method = row.text("method").equals("gerg-2008")
                    ? ReferenceMethods.gerg2008()
                    : ReferenceMethods.aga8Detail();
            assertThat(method.prepare(Gas.of(gases.get(row.text("gas"))))
                            .value(Property.JOULE_THOMSON, row.number("p_MPa"), row.number("T_K")))
                    .as("%s", row.cells())
                    .isCloseTo(row.number("joule_thomson"), withinPercentage(1e-7));
        }
    }

    /** The third gas has 0.12 % hexane, which is outside the standard's own limit of 0.1 %. */
    @Test
    void reproducesTheExamplesOfGost2015() {
        Map<String, Composition> gases = ExternalData.gases("gost2015_example_gases.csv");
        List<Row> rows = ExternalData.rows("gost2015_examples.csv");
        assertThat(rows).hasSize(36);
        for (Row row : rows) {
            Method method = row.text("gas").endsWith("3") ? ReferenceMethods.aga8Detail() : ReferenceMethods.gost2015();
            matchesPrinted(value(method, gases, row, Property.Z), row, "z");
            matchesPrinted(value(method, gases, row, Property.DENSITY), row, "rho");
        }
    }

    @Test
    void reproducesTheExamplesOfIso12213() {
        Map<String, Composition> gases = ExternalData.gases("iso12213_2_gases.csv");
        List<Row> rows = ExternalData.rows("iso12213_2_examples.csv").stream()
                .filter(row -> !row.text("note").equals("suspect"))
                .toList();
        assertThat(rows).hasSize(59);
        for (Row row : rows) {
            matchesPrinted(value(ReferenceMethods.aga8Detail(), gases, row, Property.Z), row, "z");
        }
    }

    private static double value(Method method, Map<String, Composition> gases, Row row, Property property) {
        return method.prepare(Gas.of(gases.get(row.text("gas")))).value(property, row.number("p"), row.number("T"));
    }

    private static void matchesPrinted(double value, Row row, String column) {
        double lastDigit = new BigDecimal(row.text(column)).ulp().doubleValue();
        assertThat(value).as("%s in %s", column, row.cells()).isCloseTo(row.number(column), within(0.6 * lastDigit));
    }
}
