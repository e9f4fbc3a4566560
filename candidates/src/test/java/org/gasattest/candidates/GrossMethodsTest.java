package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gasattest.candidates.Fixtures.methaneWith;
import static org.gasattest.candidates.Fixtures.method;
import static org.gasattest.candidates.Fixtures.numbers;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.ExtraInput;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.Refusals;
import org.gasattest.reference.internal.text.PrintedTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SGERG-88 and AGA8 GROSS. */
class GrossMethodsTest {
    private static final double MPA_PER_PSI = 0.006894757293168;
    private static final Composition ANNEX_D_3 = methaneWith("ethane=0.025358 propane=0.01519 n_butane=0.000523"
            + " isobutane=0.001512 n_pentane=0.002846 isopentane=0.002832 neopentane=0.001015 n_hexane=0.002865"
            + " nitrogen=0.01023 carbon_dioxide=0.015236");

    private static Gas gross(int method, double d, double heatOrNitrogen, double carbonDioxide) {
        return method == 1
                ? Gas.ofHeatingValue(heatOrNitrogen, d, carbonDioxide, 0)
                : Gas.ofRelativeDensity(d, heatOrNitrogen, carbonDioxide);
    }

    /** Annex C of ISO 12213-3, from a secondary copy: z at 270, 280, 290, 310 and 330 K. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40.66 | 0.581 | 0.006 | 0.0   | 6  | 0.84084 0.86202 0.88007 0.90881 0.92996
            40.66 | 0.581 | 0.006 | 0.0   | 12 | 0.72146 0.75969 0.79257 0.84492 0.88322
            40.62 | 0.609 | 0.005 | 0.0   | 6  | 0.83397 0.85615 0.87500 0.90491 0.92690
            40.62 | 0.609 | 0.005 | 0.0   | 12 | 0.71140 0.75079 0.78472 0.83877 0.87832
            43.53 | 0.650 | 0.015 | 0.0   | 6  | 0.79415 0.82210 0.84553 0.88223 0.90893
            43.53 | 0.650 | 0.015 | 0.0   | 12 | 0.64322 0.69062 0.73196 0.79778 0.84554
            34.16 | 0.599 | 0.016 | 0.095 | 6  | 0.88569 0.90150 0.91507 0.93684 0.95302
            34.16 | 0.599 | 0.016 | 0.095 | 12 | 0.80843 0.83613 0.85999 0.89827 0.92662
            36.64 | 0.686 | 0.076 | 0.0   | 6  | 0.82664 0.85017 0.87003 0.90124 0.92394
            36.64 | 0.686 | 0.076 | 0.0   | 12 | 0.69557 0.73828 0.77463 0.83166 0.87269
            36.58 | 0.644 | 0.011 | 0.0   | 6  | 0.85406 0.87388 0.89071 0.91736 0.93690
            36.58 | 0.644 | 0.011 | 0.0   | 12 | 0.74939 0.78473 0.81490 0.86266 0.89749
            """)
    void sgergGivesThePrintedExamples(double hs, double d, double co2, double h2, double p, String printed) {
        PreparedMethod gas = method("sgerg-88").prepare(Gas.ofHeatingValue(hs, d, co2, h2));

        assertThat(DoubleStream.of(270, 280, 290, 310, 330)
                        .map(t -> gas.value(Property.Z, p, t))
                        .toArray())
                .containsExactly(numbers(printed), within(6e-6));
    }

    /** AGA Report No. 8 of 1994, as NIST copies it: z at a temperature in F and 14.73, 200, 600 and 1200 psia. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 0.581078 | 38.6022  | 0.005956 | 32  | 0.997407 0.964673 0.894003 0.795719
            1 | 0.581078 | 38.6022  | 0.005956 | 50  | 0.997704 0.968846 0.907424 0.823846
            1 | 0.581078 | 38.6022  | 0.005956 | 100 | 0.998359 0.977952 0.935910 0.881520
            1 | 0.581078 | 38.6022  | 0.005956 | 130 | 0.998652 0.981985 0.948212 0.905682
            1 | 0.608657 | 38.5574  | 0.004676 | 32  | 0.997309 0.963300 0.889691 0.787317
            1 | 0.608657 | 38.5574  | 0.004676 | 50  | 0.997616 0.967630 0.903679 0.816703
            1 | 0.608657 | 38.5574  | 0.004676 | 100 | 0.998294 0.977066 0.933281 0.876678
            1 | 0.608657 | 38.5574  | 0.004676 | 130 | 0.998598 0.981247 0.946049 0.901743
            1 | 0.649521 | 41.2871  | 0.014954 | 32  | 0.996792 0.955948 0.865238 0.733805
            1 | 0.649521 | 41.2871  | 0.014954 | 50  | 0.997149 0.961044 0.882290 0.771453
            1 | 0.649521 | 41.2871  | 0.014954 | 100 | 0.997941 0.972174 0.918073 0.846199
            1 | 0.649521 | 41.2871  | 0.014954 | 130 | 0.998299 0.977126 0.933424 0.876792
            1 | 0.644869 | 33.7797  | 0.00985  | 32  | 0.997681 0.968562 0.906878 0.824302
            1 | 0.644869 | 33.7797  | 0.00985  | 50  | 0.997956 0.972409 0.919027 0.849024
            1 | 0.644869 | 33.7797  | 0.00985  | 100 | 0.998556 0.980702 0.944586 0.899599
            1 | 0.644869 | 33.7797  | 0.00985  | 130 | 0.998822 0.984331 0.955526 0.920727
            1 | 0.686002 | 34.7672  | 0.075851 | 32  | 0.997220 0.962026 0.885329 0.777024
            1 | 0.686002 | 34.7672  | 0.075851 | 50  | 0.997539 0.966529 0.900017 0.808478
            1 | 0.686002 | 34.7672  | 0.075851 | 100 | 0.998238 0.976284 0.930822 0.871608
            1 | 0.686002 | 34.7672  | 0.075851 | 130 | 0.998549 0.980574 0.943972 0.897561
            2 | 0.581078 | 0.002595 | 0.005956 | 32  | 0.997408 0.964691 0.894059 0.795840
            2 | 0.581078 | 0.002595 | 0.005956 | 50  | 0.997705 0.968862 0.907474 0.823951
            2 | 0.581078 | 0.002595 | 0.005956 | 100 | 0.998360 0.977963 0.935947 0.881593
            2 | 0.581078 | 0.002595 | 0.005956 | 130 | 0.998653 0.981995 0.948242 0.905742
            2 | 0.608657 | 0.031284 | 0.004676 | 32  | 0.997310 0.963323 0.889768 0.787484
            2 | 0.608657 | 0.031284 | 0.004676 | 50  | 0.997618 0.967651 0.903748 0.816847
            2 | 0.608657 | 0.031284 | 0.004676 | 100 | 0.998295 0.977082 0.933331 0.876778
            2 | 0.608657 | 0.031284 | 0.004676 | 130 | 0.998599 0.981261 0.946091 0.901825
            2 | 0.649521 | 0.010068 | 0.014954 | 32  | 0.996794 0.955976 0.865334 0.734024
            2 | 0.649521 | 0.010068 | 0.014954 | 50  | 0.997151 0.961069 0.882375 0.771638
            2 | 0.649521 | 0.010068 | 0.014954 | 100 | 0.997943 0.972193 0.918132 0.846323
            2 | 0.649521 | 0.010068 | 0.014954 | 130 | 0.998300 0.977142 0.933474 0.876893
            2 | 0.644869 | 0.13465  | 0.00985  | 32  | 0.997682 0.968582 0.906940 0.824432
            2 | 0.644869 | 0.13465  | 0.00985  | 50  | 0.997957 0.972427 0.919082 0.849137
            2 | 0.644869 | 0.13465  | 0.00985  | 100 | 0.998557 0.980715 0.944627 0.899679
            2 | 0.644869 | 0.13465  | 0.00985  | 130 | 0.998822 0.984342 0.955560 0.920793
            2 | 0.686002 | 0.057021 | 0.075851 | 32  | 0.997222 0.962048 0.885400 0.777179
            2 | 0.686002 | 0.057021 | 0.075851 | 50  | 0.997540 0.966548 0.900079 0.808610
            2 | 0.686002 | 0.057021 | 0.075851 | 100 | 0.998239 0.976299 0.930867 0.871699
            2 | 0.686002 | 0.057021 | 0.075851 | 130 | 0.998550 0.980586 0.944010 0.897635
            """)
    void grossGivesThePrintedExamples(
            int number, double d, double heatOrNitrogen, double co2, double fahrenheit, String printed) {
        PreparedMethod gas = method("aga8-gross-" + number).prepare(gross(number, d, heatOrNitrogen, co2));
        double t = (fahrenheit - 32) / 1.8 + 273.15;

        assertThat(DoubleStream.of(14.73, 200, 600, 1200)
                        .map(psi -> gas.value(Property.Z, psi * MPA_PER_PSI, t))
                        .toArray())
                .containsExactly(numbers(printed), within(4e-6));
    }

    /** From NIST's code, at 8 MPa and 323.15 K. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 25/0  | 0.686002 | 36.217   | 0.075851 | 0.896539602559 | 19.8258866926
            1 | 25/20 | 0.686002 | 33.695   | 0.075851 | 0.896677110356 | 19.8332578327
            2 | 25/0  | 0.686002 | 0.057021 | 0.075851 | 0.894356649779 | 19.8250369612
            2 | 25/20 | 0.686002 | 0.057021 | 0.075851 | 0.894223603257 | 19.8324700631
            """)
    void grossTakesOtherConditions(
            int number, String conditions, double d, double heatOrNitrogen, double co2, double z, double molarMass) {
        Method method = method("aga8-gross-" + number).withReferenceConditions(ReferenceConditions.parse(conditions));

        assertNist(method.prepare(gross(number, d, heatOrNitrogen, co2)), 8, 323.15, z, molarMass);
    }

    private static void assertNist(PreparedMethod gas, double p, double t, double z, double molarMass) {
        double found = gas.value(Property.Z, p, t);
        assertThat(found).isCloseTo(z, withinPercentage(2e-5));
        assertThat(gas.value(Property.DENSITY, p, t) * found * 8.31451 * t / (1e3 * p))
                .isCloseTo(molarMass, withinPercentage(2e-5));
    }

    @Test
    void grossMatchesNistAndTheWholeFileOfExamples() {
        for (String file : List.of("aga8_gross.csv", "aga8_gross_examples.csv")) {
            assertThat(ExternalData.rows(file)).hasSizeGreaterThan(80).allSatisfy(row -> {
                int number = (int) row.number("method");
                ReferenceConditions conditions = new ReferenceConditions(
                        row.number(number == 1 ? "T_combustion_K" : "T_metering_K"),
                        row.number("T_metering_K"),
                        row.number("p_metering_MPa"));
                PreparedMethod gas = method("aga8-gross-" + number)
                        .withReferenceConditions(conditions)
                        .prepare(gross(
                                number, row.number("d"), row.number(number == 1 ? "Hv" : "x_N2"), row.number("x_CO2")));
                if (row.headings().contains("M")) {
                    assertNist(gas, row.number("p_MPa"), row.number("T_K"), row.number("z"), row.number("M"));
                } else {
                    assertThat(z(gas, row)).isCloseTo(row.number("z"), within(4e-6));
                }
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"sgerg88.csv, 5e-6", "sgerg88_examples.csv, 6e-6"})
    void sgergMatchesIndependentValues(String file, double tolerance) {
        assertThat(ExternalData.rows(file)).hasSizeGreaterThan(50).allSatisfy(row -> {
            Gas gas = Gas.ofHeatingValue(row.number("Hs"), row.number("d"), row.number("x_CO2"), row.number("x_H2"));
            assertThat(z(method("sgerg-88").prepare(gas), row)).isCloseTo(row.number("z"), within(tolerance));
        });
    }

    private static double z(PreparedMethod gas, Row row) {
        return gas.value(Property.Z, row.number("p_MPa"), row.number("T_K"));
    }

    @Test
    void sgergGivesBackTheDensityThatItWasGiven() {
        PreparedMethod gas = method("sgerg-88").prepare(Gas.ofHeatingValue(34.16, 0.599, 0.016, 0.095));

        // The method's own molar volume at 0 C leaves out the third virial coefficient: 1e-5 of it.
        assertThat(gas.value(Property.DENSITY, 0.101325, 273.15)).isCloseTo(0.599 * 1.292923, withinPercentage(0.002));
        assertThat(gas.value(Property.K, 0.101325, 293.15)).isEqualTo(1);
    }

    /** Example D.4.4 of ISO 6976 prints 41.89360 MJ/m3 and 0.62411 for this gas at 25/0. */
    @Test
    void aCompositionIsTakenAsTheRoundedFiguresThatARequestShows() {
        List<ExtraInput> inputs = method("sgerg-88").extraInputs(ANNEX_D_3);

        assertThat(inputs.get(0)).isEqualTo(new ExtraInput("hs", "hs_MJ_m3_25C_0C", "MJ/m3", 41.8936));
        assertThat(inputs.get(1).value()).isCloseTo(0.62411, within(6e-6));
        for (String id : List.of("sgerg-88", "aga8-gross-1", "aga8-gross-2")) {
            List<ExtraInput> typed = method(id).extraInputs(ANNEX_D_3);
            Gas same = typed.size() == 2
                    ? Gas.ofHeatingValue(typed.get(0).value(), typed.get(1).value(), 0.015236, 0)
                    : Gas.ofRelativeDensity(typed.get(0).value(), 0.01023, 0.015236);
            assertThat(method(id).prepare(Gas.of(ANNEX_D_3, 0.9)).value(Property.Z, 8, 280))
                    .isEqualTo(method(id).prepare(same).value(Property.Z, 8, 280));
        }
    }

    @Test
    void headingsStateTheConditions() {
        assertThat(method("aga8-gross-1").extraInputs(ANNEX_D_3))
                .extracting(ExtraInput::heading)
                .containsExactly("hs_MJ_m3_60F_60F_14.73psia", "relative_density_60F_14.73psia");
        assertThat(method("aga8-gross-2").referenceConditions())
                .contains(ReferenceConditions.parse("60F/60F/14.73psia"));
        assertThat(method("aga8-gross-2")
                        .withReferenceConditions(ReferenceConditions.parse("30/15"))
                        .extraInputs(ANNEX_D_3))
                .extracting(ExtraInput::heading)
                .containsExactly("relative_density_15C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sgerg-88     | 48.1  | 0.75  | 0     | 0     | 6    | 290 | above the 48 MJ/m3 limit
            sgerg-88     | 40    | 0.91  | 0.1   | 0     | 6    | 290 | relative density 0.91 is above the 0.9 limit
            sgerg-88     | 25    | 0.9   | 0.31  | 0     | 6    | 290 | carbon_dioxide, 0.31 is above
            sgerg-88     | 34    | 0.6   | 0     | 0.11  | 6    | 290 | hydrogen, 0.11 is above
            sgerg-88     | 36    | 0.6   | 0.06  | 0     | 6    | 290 | 0.6 is below the 0.6082 limit
            sgerg-88     | 30    | 0.6   | 0     | 0     | 6    | 290 | for a gas with this much nitrogen
            sgerg-88     | 43    | 0.581 | 0.006 | 0     | 6    | 290 | finds a mole fraction of nitrogen of -0.0
            sgerg-88     | 40.66 | 0.581 | 0.006 | 0     | 12.1 | 290 | above the 12 MPa limit
            sgerg-88     | 40.66 | 0.581 | 0.006 | 0     | 6    | 250 | below the 250.15 K limit
            sgerg-88     | 47.9  | 0.87  | 0.1   | 0     | 10   | 251 | no gas-like solution
            aga8-gross-1 | 39    | 0.581 | 0.006 | 0     | 6    | 290 | 60F/60F/14.73psia
            aga8-gross-1 | 38    | 0.581 | 0.006 | 0.01  | 6    | 290 | no input for hydrogen
            aga8-gross-1 | 45.1  | 0.75  | 0     | 0     | 6    | 290 | 45.1 MJ/m3 is above the 45.09
            aga8-gross-1 | 1036  | 0.581 | 0.006 | 0     | 6    | 290 | Check their units
            aga8-gross-1 | 38.6  | 0.6   | 0.006 | 0     | 8.3  | 290 | above the 8.274 MPa limit
            aga8-gross-2 | 38.6  | 0.6   | 0.006 | 0     | 6    | 290 | relative density with nitrogen
            gerg-91      | 38.6  | 0.6   | 0.006 | 0     | 6    | 290 | its standard density with nitrogen
            """)
    void refusesWithTheReason(String id, double hs, double d, double co2, double h2, double p, double t, String why) {
        assertThat(Refusals.of(() ->
                        method(id).prepare(Gas.ofHeatingValue(hs, d, co2, h2)).value(Property.Z, p, t)))
                .startsWith("OUT_OF_SCOPE")
                .contains(why);
    }

    @Test
    void refusesAStandardDensityAndOtherConditionsForSgerg() {
        assertThat(Refusals.of(() -> method("sgerg-88").prepare(Gas.of(0.7, 0.01, 0.01))))
                .contains("heating value");
        assertThat(Refusals.of(() -> method("sgerg-88").withReferenceConditions(ReferenceConditions.STANDARD)))
                .contains("25/0, not to 25/20");
    }

    @Test
    void saysWhatItTakesForSomethingElse() {
        Gas blend = Gas.of(methaneWith("ethane=0.08 nitrogen=0.05 hydrogen=0.05"));

        assertThat(method("sgerg-88").prepare(blend).notes())
                .extracting(Note::code)
                .containsExactly("gross.inputs");
        assertThat(method("aga8-gross-2").prepare(blend).notes())
                .extracting(Note::code)
                .containsExactly("gross.relative-density", "gross.foreign");
        assertThat(method("aga8-gross-2")
                        .prepare(Gas.ofRelativeDensity(0.6, 0.3, 0))
                        .notes())
                .extracting(Note::code)
                .containsExactly("gross.light");
    }

    @Test
    void grossRefusesMoreOfADiluentThanItsScope() {
        Method gross = CandidateMethods.byId("aga8-gross-2").orElseThrow();

        assertThatThrownBy(() -> gross.prepare(Gas.ofRelativeDensity(0.87, 0, 0.301)))
                .hasMessageContainingAll("carbon_dioxide", "0.3 limit");
        assertThatThrownBy(() -> gross.prepare(Gas.ofRelativeDensity(0.8, 0.501, 0)))
                .hasMessageContainingAll("nitrogen", "0.5 limit");
    }
}
