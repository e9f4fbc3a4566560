package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gasattest.candidates.conditions.ReferenceTemperatures.STANDARD;

import java.util.List;
import org.gasattest.candidates.conditions.Conversion;
import org.gasattest.candidates.conditions.Country;
import org.gasattest.candidates.conditions.ReferenceTemperatures;
import org.gasattest.reference.Gas;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.equations.ReferenceMethods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConversionTest {
    private static final List<ReferenceTemperatures> ALL =
            List.of(at(25, 20), at(25, 0), at(20, 20), at(15, 15), at(0, 0));

    private static ReferenceTemperatures at(double combustion, double metering) {
        return new ReferenceTemperatures(combustion, metering);
    }

    @Test
    void givesTheExamplesOfAnnexB() {
        assertThat(Conversion.DENSITY.convert(0.7, STANDARD, at(25, 15))).isEqualTo(0.7 * 1.01747);
        assertThat(Conversion.DENSITY.convert(0.7, at(25, 15), STANDARD)).isEqualTo(0.7 / 1.01747);
        assertThat(Conversion.WOBBE_INDEX.convert(50, STANDARD, at(25, 0))).isEqualTo(50 * 1.07362);
        assertThat(Conversion.WOBBE_INDEX.convert(50, at(25, 0), STANDARD)).isEqualTo(50 / 1.07362);
        assertThat(Conversion.DENSITY.uncertainty()).isEqualTo(0.02);
        assertThat(Conversion.WOBBE_INDEX.uncertainty()).isEqualTo(0.1);
    }

    /** Three factors of five decimals agree far inside the stated uncertainty, so a mistyped digit shows. */
    @ParameterizedTest
    @EnumSource
    void anyDetourGivesTheDirectResult(Conversion quantity) {
        for (ReferenceTemperatures from : ALL) {
            for (ReferenceTemperatures by : ALL) {
                for (ReferenceTemperatures to : ALL) {
                    assertThat(quantity.convert(quantity.convert(1, from, by), by, to))
                            .as("%s to %s by %s", from, to, by)
                            .isCloseTo(quantity.convert(1, from, to), withinPercentage(quantity.uncertainty() / 10));
                }
            }
        }
    }

    @Test
    void theRowsAgreeWithEachOtherAndWithTheReferenceEquation() {
        PreparedMethod gas = ReferenceMethods.gost1996().prepare(Gas.of(Fixtures.methaneWith("ethane=0.05")));
        for (ReferenceTemperatures to : ALL) {
            double kelvin = 273.15 + to.metering();
            double density =
                    gas.value(Property.DENSITY, 0.101325, kelvin) / gas.value(Property.DENSITY, 0.101325, 293.15);
            double z = gas.value(Property.K, 0.101325, kelvin);
            assertThat(factor(Conversion.DENSITY, to)).isCloseTo(density, withinPercentage(0.02));
            assertThat(factor(Conversion.MASS_CONCENTRATION, to)).isCloseTo(density, withinPercentage(0.02));
            assertThat(factor(Conversion.VOLUME, to)).isCloseTo(1 / density, withinPercentage(0.02));
            assertThat(factor(Conversion.COMPRESSION_FACTOR, to)).isCloseTo(z, withinPercentage(0.02));
            assertThat(factor(Conversion.INFERIOR_HEATING_VALUE, to)).isCloseTo(density, withinPercentage(0.1));
            assertThat(factor(Conversion.WOBBE_INDEX, to) * Math.sqrt(factor(Conversion.RELATIVE_DENSITY, to)))
                    .isCloseTo(factor(Conversion.SUPERIOR_HEATING_VALUE, to), within(2e-5));
        }
    }

    private static double factor(Conversion quantity, ReferenceTemperatures to) {
        return quantity.convert(1, STANDARD, to);
    }

    @Test
    void refusesTemperaturesThatTheTablesLack() {
        assertThatThrownBy(() -> factor(Conversion.WOBBE_INDEX, at(25, 15)))
                .hasMessageContainingAll("wobbe_index at 25/15", "25/20, 25/0, 20/20, 15/15, 0/0");
        assertThatThrownBy(() -> factor(Conversion.VOLUME, at(25, 10))).hasMessageContaining("it has 20, 15, 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Австрия, Бельгия, ГЕРМАНИЯ, Дания, Италия, Нидерланды | [25/0]
            united-kingdom, Ирландия, США                         | [15/15]
            Испания, Франция, Япония                              | [0/0]
            Китай                                                 | [20/20]
            Румыния                                               | [25/15, 25/0]
            Словакия, Czech_Republic                              | [25/20, 25/0]
            Страны Балтии, Latvia                                 | [25/20]
            """)
    void knowsTheCountriesOfTableA1(String names, String temperatures) {
        for (String name : names.split(", ")) {
            assertThat(Country.byName(name).orElseThrow().temperatures()).hasToString(temperatures);
        }
    }

    @Test
    void knowsNoOtherCountry() {
        assertThat(Country.all()).hasSize(17);
        assertThat(Country.all().get(0).names()).containsExactly("Austria", "Австрия");
        assertThat(Country.byName("Norway")).isEmpty();
    }
}
