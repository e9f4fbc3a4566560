package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gasattest.candidates.Fixtures.methaneWith;
import static org.gasattest.candidates.Fixtures.method;

import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.equations.ReferenceMethods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandidateScopesTest {
    private static void assertOutOfScope(ThrowingCallable call, String reason) {
        assertThatThrownBy(call)
                .hasMessageContaining(reason)
                .isInstanceOfSatisfying(
                        RefusalException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(RefusalException.Reason.OUT_OF_SCOPE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nx19                   | Z                   | 0.1..12       | 250..340       | 0.66..1.05
            gerg-91                | DENSITY             | 0.1..12       | 250..340       | 0.66..1.05
            gost-30319.1-96        | ISENTROPIC_EXPONENT | 0<..10        | 240..360       | 0.66..1.05
            gost-30319.1-96        | SPEED_OF_SOUND      | 0.1..10       | 250..340       | 0.66..1.05
            gost-30319.1-96-nx19   | VISCOSITY           | 0<..12        | 240..360       | 0.66..1.05
            gost-30319.1-96-linear | K                   | 0.1..1.2      | 273.15..303.15 | 0.66..0.7
            sd-13-2008             | ISENTROPIC_EXPONENT | 0.1..12       | 250..320       | 0.6682..0.725
            gost-r-70927-2023      | K                   | 0.1..0.701325 | 220..<250      | 0.66..1.05
            """)
    void hasTheRangesOfItsStandard(String id, Property property, String p, String t, String rhoC) {
        assertThat(method(id).scope(property).pressure()).hasToString(p);
        assertThat(method(id).scope(property).temperature()).hasToString(t);
        assertThat(method(id).scope(property).standardDensity()).hasToString(rhoC);
        assertThat(method(id).scope(property).coversSourGas()).isFalse();
        assertThat(method(id).input()).isEqualTo(Method.Input.STANDARD_DENSITY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gerg-91                | Z                   | 0.7  | 0     | 0     | 12.1 | 300 | above the 12 MPa limit of gerg-91
            gerg-91                | VISCOSITY           | 0.7  | 0     | 0     | 5    | 300 | does not calculate viscosity
            gerg-91                | Z                   | 0.65 | 0     | 0     | 5    | 300 | below the 0.66 kg/m3 limit
            gerg-91                | Z                   | 0.8  | 0.151 | 0     | 5    | 300 | nitrogen, 0.151 is above the 0.15
            gerg-91                | Z                   | 0.9  | 0     | 0.151 | 5    | 300 | carbon_dioxide, 0.151 is above
            gerg-91                | Z                   | 0.9  | 0     | 0     | 5    | 300 | above the 48 MJ/m3 limit
            gerg-91                | K                   | 1.05 | 0     | 0.09  | 4    | 250 | no real solution
            nx19                   | Z                   | 0.74 | 0     | 0     | 5    | 300 | above the 40 MJ/m3 limit
            nx19                   | Z                   | 0.95 | 0     | 0.115 | 3    | 250 | none of the three regions
            nx19                   | Z                   | 0.88 | 0     | 0.08  | 11   | 260 | none of the three regions
            gost-30319.1-96        | ISENTROPIC_EXPONENT | 0.7  | 0     | 0     | 8.1  | 270 | p/T is 0.03,
            gost-30319.1-96        | ISENTROPIC_EXPONENT | 0.7  | 0     | 0     | 7.5  | 250 | 7.5 MPa and 250 K are outside
            gost-30319.1-96        | VISCOSITY           | 0.95 | 0     | 0     | 5    | 246 | which is 234.97 K
            gost-30319.1-96        | VISCOSITY           | 0.7  | 0.2   | 0.2   | 5    | 300 | below the 20 MJ/m3 limit
            gost-30319.1-96        | SPEED_OF_SOUND      | 0.9  | 0.2   | 0     | 5    | 300 | nitrogen, 0.2 is above the 0.15
            gost-30319.1-96-nx19   | SPEED_OF_SOUND      | 0.74 | 0     | 0     | 5    | 300 | above the 40 MJ/m3 limit
            gost-30319.1-96-nx19   | SPEED_OF_SOUND      | 0.95 | 0     | 0.115 | 3    | 250 | none of the three regions
            gost-30319.1-96-linear | K                   | 0.69 | 0     | 0.006 | 1    | 290 | above the 0.005 limit
            sd-13-2008             | ISENTROPIC_EXPONENT | 0.72 | 0.101 | 0     | 5    | 300 | above the 0.1 limit
            gost-r-70927-2023      | Z                   | 0.7  | 0     | 0     | 0.5  | 250 | on the excluded 250 K limit
            gost-r-70927-2023      | Z                   | 0.9  | 0.201 | 0     | 0.5  | 230 | above the 0.2 limit
            gost-r-70927-2023      | Z                   | 0.7  | 0.15  | 0.15  | 0.5  | 230 | below the 20 MJ/m3 limit
            """)
    void refusesWithTheReason(
            String id, Property property, double rhoC, double xa, double xy, double p, double t, String reason) {
        assertOutOfScope(() -> method(id).prepare(Gas.of(rhoC, xa, xy)).value(property, p, t), reason);
    }

    @ParameterizedTest
    @CsvSource({
        "gerg-91, Z, 0.95, 0.15, 0.15, 12, 250",
        "gost-30319.1-96, ISENTROPIC_EXPONENT, 0.7, 0, 0, 8.0999, 270",
        "gost-30319.1-96, SPEED_OF_SOUND, 0.7, 0, 0, 10, 250",
        "gost-30319.1-96, VISCOSITY, 0.95, 0, 0, 5, 247",
        "gost-30319.1-96, VISCOSITY, 0.9, 0.2, 0, 5, 300",
        "nx19, Z, 0.88, 0, 0.08, 3, 260"
    })
    void answersJustInsideALimit(String id, Property property, double rhoC, double xa, double xy, double p, double t) {
        assertThat(method(id).prepare(Gas.of(rhoC, xa, xy)).value(property, p, t))
                .isFinite();
    }

    @Test
    void givesViscosityExactlyAtTheLeastReducedTemperature() {
        double coldest = 1.05 * (88.25 * (0.9915 + 1.759 * 0.95));
        assertThat(method("gost-30319.1-96").prepare(Gas.of(0.95, 0, 0)).value(Property.VISCOSITY, 5, coldest))
                .isFinite();
    }

    @Test
    void refusesToPrepareAGasThatNoPropertyCovers() {
        assertOutOfScope(() -> method("gost-30319.1-96").prepare(Gas.of(1.06, 0, 0)), "1.05 kg/m3");
    }

    @ParameterizedTest
    @CsvSource({
        "ethane=0.101, ethane",
        "propane=0.036, propane",
        "n_butane=0.008 isobutane=0.008, n_butane + isobutane",
        "n_pentane=0.003 neopentane=0.003, n_pentane + neopentane",
        "n_hexane=0.0011, n_hexane",
        "helium=0.002 hydrogen_sulfide=0.001, hydrogen_sulfide + helium",
        "nitrogen=0.16 carbon_dioxide=0.15, methane",
        "ethane=0, methane"
    })
    void appliesTable1OfGostR70927WhereTheCompositionIsKnown(String gas, String named) {
        assertOutOfScope(() -> method("gost-r-70927-2023").prepare(Gas.of(methaneWith(gas))), "of " + named + ",");
    }

    @Test
    void takesAGivenStandardDensityAndCalculatesAMissingOne() {
        Composition composition = methaneWith("ethane=0.03 nitrogen=0.02 carbon_dioxide=0.01");
        Method gerg91 = method("gerg-91");
        PreparedMethod given = gerg91.prepare(Gas.of(composition, 0.75));
        PreparedMethod calculated = gerg91.prepare(Gas.of(composition));
        Gas same = Gas.of(ReferenceMethods.standardDensity(composition), 0.02, 0.01);

        assertThat(given.value(Property.Z, 5, 290))
                .isEqualTo(gerg91.prepare(Gas.of(0.75, 0.02, 0.01)).value(Property.Z, 5, 290));
        assertThat(calculated.value(Property.Z, 5, 290))
                .isEqualTo(gerg91.prepare(same).value(Property.Z, 5, 290));
        assertThat(given.notes()).isEmpty();
        assertThat(calculated.notes()).extracting(Note::code).containsExactly("candidate.standard_density");
    }

    @Test
    void answersForSourGasAndSaysSo() {
        Gas sour = Gas.of(methaneWith("hydrogen_sulfide=0.03"), 0.69);
        assertThat(method("gerg-91").prepare(sour).notes())
                .extracting(Note::code)
                .containsExactly("candidate.sour_gas");
    }

    @Test
    void warnsOfMoreThanOnePercentOfComponentsThatItTakesForHydrocarbons() {
        Method gerg91 = method("gerg-91");
        assertThat(gerg91.prepare(Gas.of(methaneWith("hydrogen=0.006 helium=0.004"), 0.69))
                        .notes())
                .isEmpty();
        assertThat(gerg91.prepare(Gas.of(methaneWith("hydrogen=0.12 propane=0.08")))
                        .notes())
                .extracting(Note::text)
                .satisfiesExactly(
                        text -> assertThat(text).contains("calculated from the composition"),
                        text -> assertThat(text).contains("formula (16)"),
                        text -> assertThat(text).contains("12 mol % of hydrogen", "gerg-91"));
    }

    @Test
    void fillGivesTheSameBitsAsValueAndNaNForItsRefusals() {
        Random random = new Random(1);
        List<Property> properties = List.of(Property.values());
        double[] p = random.doubles(200, 0.05, 1).map(x -> 13 * x * x * x).toArray();
        double[] t =
                random.ints(200, 0, 14).mapToDouble(i -> 220 + 10 * i).sorted().toArray();
        for (Method method : CandidateMethods.all()) {
            int answered = 0;
            for (String gas : List.of("ethane=0.02 nitrogen=0.01", "propane=0.04 nitrogen=0.2")) {
                PreparedMethod prepared;
                try {
                    prepared = method.prepare(Gas.of(methaneWith(gas)));
                } catch (RefusalException outsideEveryScope) {
                    continue;
                }
                double[][] filled = new double[properties.size()][p.length];
                prepared.fill(properties, p, t, filled);
                for (int j = 0; j < filled.length; j++) {
                    for (int i = 0; i < p.length; i++) {
                        Double single = valueOrNaN(prepared, properties.get(j), p[i], t[i]);
                        assertThat(Double.valueOf(filled[j][i])).isEqualTo(single);
                        answered += single.isNaN() ? 0 : 1;
                    }
                }
            }
            assertThat(answered).as(method.id()).isPositive();
        }
    }

    private static double valueOrNaN(PreparedMethod prepared, Property property, double p, double t) {
        try {
            return prepared.value(property, p, t);
        } catch (RefusalException refused) {
            return Double.NaN;
        }
    }
}
