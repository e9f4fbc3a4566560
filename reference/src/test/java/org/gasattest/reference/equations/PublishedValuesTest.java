package org.gasattest.reference.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values from outside the project that guard each equation, to 1e-9 unless a standard prints fewer digits. */
class PublishedValuesTest {
    private static final Map<String, Composition> GASES = Map.of(
            "all21",
            Gases.percent("nitrogen=2 carbon_dioxide=6 ethane=8 propane=3 isobutane=0.15 n_butane=0.3 isopentane=0.05"
                    + " n_pentane=0.165 n_hexane=0.215 n_heptane=0.088 n_octane=0.024 n_nonane=0.015 n_decane=0.009"
                    + " hydrogen=0.4 oxygen=0.5 carbon_monoxide=0.2 water=0.01 hydrogen_sulfide=0.25 helium=0.7"
                    + " argon=0.1"),
            "acid",
            Gases.percent("carbon_dioxide=11.28 hydrogen_sulfide=13.27"),
            "blend",
            Gases.percent("nitrogen=0.34 carbon_dioxide=0.6 ethane=1.8 propane=0.45 isobutane=0.1 n_butane=0.1"
                    + " isopentane=0.03 n_pentane=0.05 n_hexane=0.12 hydrogen=9.5 helium=0.5"),
            "rich",
            Gases.percent(
                    "ethane=11 propane=4.5 isobutane=1.3 nitrogen=2 carbon_dioxide=1.6 n_butane=1.2 n_pentane=0.4"),
            "sour",
            Gases.percent("ethane=6.5 propane=3.4 nitrogen=1 carbon_dioxide=3.3 hydrogen_sulfide=10 n_butane=0.6"
                    + " n_pentane=0.2"));

    /** From NIST's AGA8 code. */
    @ParameterizedTest
    @CsvSource({
        "aga8-detail, all21, 50, 400, 1.17380136414733, 263.117416628546, 2.67250922518461, 712.63936840579",
        "aga8-detail, acid, 12, 250, 0.466453171293144, 267.225805311722, 3.15815728075243, 376.589583396769",
        "aga8-detail, blend, 12, 250, 0.717132184689443, 124.380533721907, 1.85173815493083, 422.672704412323",
        "gerg-2008, all21, 50, 400, 1.17469066638372, 262.911924714376, 2.68382025505803, 714.424884059602",
        "gerg-2008, acid, 12, 250, 0.459875985509892, 271.041242018522, 3.4617805684387, 391.491828477243",
        "gerg-2008, blend, 12, 250, 0.714708749487747, 124.798815990583, 1.86704945399121, 423.704719311309"
    })
    void theModernEquations(String id, String gas, double p, double t, double z, double rho, double kappa, double u) {
        Method method = id.equals("gerg-2008") ? ReferenceMethods.gerg2008() : ReferenceMethods.aga8Detail();
        List<Property> properties =
                List.of(Property.Z, Property.DENSITY, Property.ISENTROPIC_EXPONENT, Property.SPEED_OF_SOUND);
        agree(method.prepare(Gas.of(GASES.get(gas))).values(properties, new State(p, t)), z, rho, kappa, u);
    }

    /** From an independent implementation of the listing. */
    @ParameterizedTest
    @CsvSource({
        "rich, 12, 245, 0.449816791724, 272.552772157, 5.63646959733, 498.16006067, 30.7751814884",
        "rich, 9, 480, 0.983489551881, 47.7202408721, 1.25048087933, 485.633311306, 17.4047144775",
        "sour, 6, 250, 0.63324594285, 96.2702251497, 1.41017633273, 296.460162422, 12.8992089926"
    })
    void theEquationOf1996(String gas, double p, double t, double z, double rho, double kappa, double u, double mu) {
        List<Property> properties = List.of(
                Property.Z,
                Property.DENSITY,
                Property.ISENTROPIC_EXPONENT,
                Property.SPEED_OF_SOUND,
                Property.VISCOSITY);
        double[] values =
                ReferenceMethods.gost1996().prepare(Gas.of(GASES.get(gas))).values(properties, new State(p, t));
        agree(values, z, rho, kappa, u, mu);
    }

    private static void agree(double[] values, double... expected) {
        for (int i = 0; i < expected.length; i++) {
            assertThat(values[i]).isCloseTo(expected[i], withinPercentage(1e-7));
        }
    }

    @Test
    void theSecondExampleOfGost2015() {
        Composition gas =
                Gases.percent("nitrogen=5.7 carbon_dioxide=7.6 ethane=4.3 propane=0.9 isobutane=0.15 n_butane=0.15");
        assertThat(ReferenceMethods.gost2015().prepare(Gas.of(gas)).value(Property.DENSITY, 30, 250))
                .isCloseTo(342.04, within(0.006));
    }

    @Test
    void standardDensityComesFromTheEquationWhereItCan() {
        assertThat(ReferenceMethods.standardDensity(GASES.get("sour")))
                .isCloseTo(0.880605701272, withinPercentage(1e-7));
        assertThat(ReferenceMethods.standardDensityNote(GASES.get("sour"))).isEmpty();

        // Too heavy for the equation's scope, but within its limits on composition.
        Composition heavy = Gases.percent("carbon_dioxide=25 ethane=20");
        assertThat(ReferenceMethods.standardDensity(heavy))
                .isCloseTo(MixtureSums.of(heavy).density(), withinPercentage(0.05));
        assertThat(ReferenceMethods.standardDensityNote(heavy)).isEmpty();
    }

    @Test
    void standardDensityOfAHydrogenBlendComesFromFormula16() {
        Composition blend = Gases.percent("hydrogen=20");
        double root = 0.8 * 0.0436 - 0.2 * 0.0051;
        assertThat(ReferenceMethods.standardDensity(blend))
                .isCloseTo((0.8 * 0.66692 + 0.2 * 0.083803) / (1 - root * root), within(1e-14));
        assertThat(ReferenceMethods.standardDensityNote(blend).orElseThrow().text())
                .contains("formula (16)");
    }
}
