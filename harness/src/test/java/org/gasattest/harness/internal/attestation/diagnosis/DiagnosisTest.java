package org.gasattest.harness.internal.attestation.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.reference.Property.DENSITY;
import static org.gasattest.reference.Property.K;
import static org.gasattest.reference.Property.Z;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.Runs.Formula;
import org.gasattest.harness.internal.attestation.run.VendorFormulas;
import org.gasattest.harness.internal.attestation.run.VendorFormulas.Slip;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
    static final Formula GERG = new VendorFormulas(Slip.NONE)::gerg91;

    private static Arguments fault(String words, Property property, Formula formula) {
        return arguments(words, property, formula);
    }

    static Stream<Arguments> knownFaults() {
        return Stream.of(
                fault("one atmosphere added", K, (q, g, p, t) -> GERG.at(q, g, p + 0.101325, t)),
                fault("one atmosphere added", DENSITY, (q, g, p, t) -> GERG.at(q, g, p + 0.101325, t)),
                fault("gauge pressure seems to be used", Z, (q, g, p, t) -> GERG.at(q, g, p - 0.101325, t)),
                fault("gauge pressure seems to be used", DENSITY, (q, g, p, t) -> GERG.at(q, g, p - 0.101325, t)),
                fault("z seems to stand where K", K, (q, g, p, t) -> GERG.at(Z, g, p, t)),
                fault(
                        "z seems to stand where K",
                        DENSITY,
                        (q, g, p, t) -> GERG.at(q, g, p, t) / VendorFormulas.standardZ(g)),
                fault("z/z_c seems to stand where z", Z, (q, g, p, t) -> GERG.at(K, g, p, t)),
                fault("wrong unit, by a factor of 0.001", DENSITY, (q, g, p, t) -> GERG.at(q, g, p, t) / 1000),
                fault("wrong unit, by a factor of 0.062428", DENSITY, (q, g, p, t) -> GERG.at(q, g, p, t) / 16.018463),
                fault(
                        "pressure seems to be read in a wrong unit, by a factor of 0.1.",
                        K,
                        (q, g, p, t) -> GERG.at(q, g, p / 10, t)),
                fault("by a factor of 0.980665", Z, (q, g, p, t) -> GERG.at(q, g, p * 0.980665, t)),
                fault("at 15 degrees C", DENSITY, (q, g, p, t) -> GERG.at(q, g, p, t) * 288.15 / 293.15),
                fault("at 0 degrees C", DENSITY, (q, g, p, t) -> GERG.at(q, g, p, t) * 273.15 / 293.15),
                fault("at 0 degrees C", K, (q, g, p, t) -> GERG.at(Z, g, p, t) / GERG.at(Z, g, 0.101325, 273.15)),
                fault("273 seems to stand", Z, (q, g, p, t) -> GERG.at(q, g, p, t - 0.15)),
                fault("273 seems to stand", DENSITY, (q, g, p, t) -> GERG.at(q, g, p, t - 0.15) * 293 / 293.15),
                fault(
                        "nitrogen and carbon_dioxide seem to be swapped",
                        K,
                        (q, g, p, t) -> GERG.at(
                                q, Gas.of(g.standardDensity().orElseThrow(), g.carbonDioxide(), g.nitrogen()), p, t)),
                fault("too coarsely", K, (q, g, p, t) -> Math.rint(GERG.at(q, g, p, t) * 1000) / 1000),
                fault(
                        "too coarsely for the limit (decimals: 2)",
                        DENSITY,
                        (q, g, p, t) -> Math.floor(GERG.at(q, g, p, t) * 100) / 100),
                fault("seems to be nx19", K, new VendorFormulas(Slip.NONE)::nx19));
    }

    static List<Note> diagnosis(Property property, Formula formula, String... plan) {
        return Runs.vendor(Runs.plan(plan), Runs.subject(formula, property)).diagnosis();
    }

    @ParameterizedTest(name = "{1}: {0}")
    @MethodSource("knownFaults")
    void aKnownFaultIsNamed(String words, Property property, Formula formula) {
        for (int seed = 1; seed <= 3; seed++) {
            // NX19 has less room than GERG-91, and the vendor's copy of it does not know its limits.
            String range = words.contains("nx19") ? "rho_c: 0.67..0.76" : "";
            assertThat(diagnosis(property, formula, "reference: gerg-91", "seed: " + seed, range)
                            .get(0)
                            .text())
                    .startsWith(property.id() + ": ")
                    .contains(words);
        }
    }

    @Test
    void aFaultIsFoundBehindTheMethodsOwnErrorInASection6Run() {
        assertThat(diagnosis(K, (q, g, p, t) -> GERG.at(Z, g, p, t), "limits: {K: 0.1}"))
                .extracting(Note::text)
                .containsExactly(
                        "K: z seems to stand where K = z/z_c belongs.",
                        "K: the method behind the answers seems to be gerg-91. Even a correct program of that method cannot meet the limit in this test.");
    }

    @Test
    void noFaultIsNamedForWhatNoneExplains() {
        Random random = new Random(1);
        List<Formula> unknown = List.of(
                (q, g, p, t) -> GERG.at(q, g, p, t) * (1 + 0.002 * random.nextGaussian()),
                (q, g, p, t) -> GERG.at(q, g, p, t) * 1.005,
                (q, g, p, t) -> GERG.at(q, g, p, t) * 0.004,
                (q, g, p, t) -> GERG.at(Z, g, p, t) * (p > 10 ? 1.003 : 1));
        for (Formula formula : unknown) {
            assertThat(diagnosis(K, formula, "reference: gerg-91", "pressure: 3..12"))
                    .extracting(Note::code)
                    .first()
                    .isEqualTo("diagnosis.unknown");
        }
    }

    @Test
    void oneInPlaceOfAnAnswerIsNamed() {
        List<Formula> givingUp = List.of((q, g, p, t) -> 1, (q, g, p, t) -> p > 9 && t < 260 ? 1 : GERG.at(q, g, p, t));
        for (Formula formula : givingUp) {
            assertThat(diagnosis(K, formula, "reference: gerg-91"))
                    .extracting(Note::code)
                    .containsExactly("diagnosis.one");
        }
    }

    static List<String> told(String reference, Formula formula, Property... properties) {
        return Runs.vendor(Runs.plan("reference: " + reference), Runs.subject(formula, properties)).diagnosis().stream()
                .map(Note::text)
                .toList();
    }

    @Test
    void aRangeThatDividesIsNamedOnceForAllProperties() {
        assertThat(told("gerg-91", (q, g, p, t) -> GERG.at(q, g, p, t) * (p <= 0.7 ? 1.1 : 1), Z, K, DENSITY))
                .hasSize(2)
                .last()
                .asString()
                .matches(
                        "z, K, density: every failing point lies at 0.1..0.[5-7]\\d* MPa. There (\\d+) of \\1 points fail.");
        assertThat(told("gerg-91", (q, g, p, t) -> GERG.at(q, g, p, t) * (p > 9 && t > 320 ? 1.01 : 1), K))
                .hasSize(3)
                .anyMatch(text -> text.contains("..12 MPa"))
                .anyMatch(text -> text.contains("..340 K"));
    }

    @Test
    void aKnownFaultIsNamedOnceForAllProperties() {
        assertThat(told("gerg-91", (q, g, p, t) -> GERG.at(q, g, p, t - 0.15), Z, K))
                .containsExactly("z, K: 273 seems to stand for 273.15 in a conversion to kelvins.");
    }

    @Test
    void aComponentThatDividesIsNamedForItsOwnProperty() {
        Formula right = Runs.method("aga8-detail");
        Formula wrong = (q, g, p, t) ->
                right.at(q, g, p, t) * (1 + g.composition().orElseThrow().fraction(Component.HELIUM));

        assertThat(told("aga8-detail", (q, g, p, t) -> q == DENSITY ? 5 : wrong.at(q, g, p, t), Z, DENSITY))
                .hasSize(3)
                .startsWith("density: the answer is 5 at every point.")
                .endsWith(
                        "z: deviations above 0.000001 % occur only in gases that hold helium. There they reach 3.0 %.");
    }

    @Test
    void aNegativeCubeRootIsNamed() {
        assertThat(told("gerg-91", new VendorFormulas(Slip.GERG_POW_GIVES_NAN)::gerg91, Z, K))
                .singleElement()
                .asString()
                .startsWith("z, K: there is no answer just where the argument of the cube root");
    }

    @Test
    void aWrongRegionOfNx19IsNamed() {
        List<String> told = told("nx19", new VendorFormulas(Slip.NX19_DROPS_D2)::nx19, K);

        assertThat(told.get(1)).contains("takes one branch of nx19");
        assertThat(told.get(2)).contains("region 3");
    }

    @Test
    void nx19sOwnStandardZIsNamed() {
        Formula nx19 = new VendorFormulas(Slip.NONE)::nx19;

        assertThat(told("nx19", (q, g, p, t) -> nx19.at(Z, g, p, t) / nx19.at(Z, g, 0.101325, 293.15), K))
                .singleElement()
                .asString()
                .contains("z_c seems to be taken from the method's own z");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 12})
    void aPressureFactorLeftOutIsNamed(double upTo) {
        Formula right = Runs.method("gost-30319.1-96");
        // Formula (44) of GOST 30319.1-96.
        Formula firmware = (q, g, p, t) -> {
            double rc = g.standardDensity().orElseThrow();
            return p > upTo
                    ? right.at(q, g, p, t)
                    : 3.24
                            * (Math.sqrt(t) + 1.37 - 9.09 * Math.pow(rc, 0.125))
                            / (Math.sqrt(rc) + 2.08 - 1.5 * (g.nitrogen() + g.carbonDioxide()));
        };

        assertThat(told("gost-30319.1-96", firmware, Property.VISCOSITY))
                .singleElement()
                .asString()
                .contains("pressure factor of formula (45)");
    }

    @Test
    void otherReferenceConditionsAreNamed() {
        Method wrong = BuiltInMethods.byId("iso-6976-2016", ReferenceConditions.parse("15/15"));

        assertThat(told(
                        "iso-6976-2016",
                        (q, g, p, t) -> wrong.prepare(g).value(q, p, t),
                        Property.SUPERIOR_HEATING_VALUE,
                        Property.WOBBE_INDEX))
                .singleElement()
                .asString()
                .endsWith("other reference conditions, such as 15/15.");
    }

    @Test
    void aFewMissingAnswersBesideAFaultBlameNoBranch() {
        Formula wrong = (q, g, p, t) -> p == 12 && t == 250 ? Double.NaN : 1.005 * GERG.at(q, g, p, t);

        assertThat(told("gerg-91", wrong, K))
                .noneMatch(text -> text.contains("branch of") || text.contains("cube root"))
                .anyMatch(text ->
                        text.matches("K: \\d+ of \\d+ points fail, and no range, branch or component sets them apart."))
                .anyMatch(text -> text.startsWith("K: the points without an answer"));
    }

    @Test
    void aStretchOfStandardDensityIsNamed() {
        Formula wrong = (q, g, p, t) ->
                GERG.at(q, g, p, t) * (Math.abs(g.standardDensity().orElseThrow() - 0.79) < 0.03 ? 1.1 : 1);

        assertThat(told("gerg-91", wrong, K).get(1))
                .containsPattern("standard density of 0\\.7[67]\\d*\\.\\.0\\.8[01]");
    }

    @Test
    void answersOfThePreviousStateAreNamed() {
        double[] last = {Double.NaN};
        Formula late = (q, g, p, t) -> {
            double now = GERG.at(q, g, p, t);
            double shown = Double.isNaN(last[0]) ? now : last[0];
            last[0] = now;
            return shown;
        };

        assertThat(told("gerg-91", late, K)).singleElement().asString().contains("those for the previous state");
    }

    static double x(Gas gas, Component component) {
        return gas.composition().orElseThrow().fraction(component);
    }

    static Formula rounded(Formula formula, double scale) {
        return (q, g, p, t) -> Math.rint(formula.at(q, g, p, t) * scale) / scale;
    }

    @ParameterizedTest
    @ValueSource(strings = {"gerg-91", "gost-30319.3-96"})
    void aCorrectMethodThatCannotMeetTheLimitIsNotBlamedForRounding(String id) {
        assertThat(diagnosis(K, rounded(Runs.method(id), 1e4), "limits: {K: 0.15}", "scope_of: " + id))
                .extracting(Note::text)
                .containsExactly("K: the answers seem to be those of a correct program of " + id
                        + ". That method itself cannot meet the limit in this test.");
    }

    @Test
    void aFaultThatDoesNotAccountForTheWholeFailureSaysSo() {
        Formula twoFaults = (q, g, p, t) -> GERG.at(q, g, p, t) / 1000 * (1 + 0.01 * g.nitrogen());

        assertThat(diagnosis(DENSITY, twoFaults, "reference: gerg-91"))
                .extracting(Note::code)
                .containsExactly("diagnosis.unit", "diagnosis.not-all");
    }

    @Test
    void smallDeviationsEverywhereDoNotHideALargeOne() {
        Method elsewhere = BuiltInMethods.byId("iso-6976-2016", ReferenceConditions.parse("25/15"));
        Formula wrong = (q, g, p, t) -> elsewhere.prepare(g).value(q, p, t) * (1 + 1000 * x(g, Component.N_DECANE));

        assertThat(diagnosis(Property.Z_C, wrong, "reference: iso-6976-2016"))
                .extracting(Note::code)
                .containsExactly("diagnosis.only-with", "diagnosis.rest", "diagnosis.other-conditions");
    }

    @ParameterizedTest
    @CsvSource({"iso-6976-1995, iso-6976-2016", "iso-6976-2016, iso-6976-1995"})
    void aProgramOfTheOtherEditionIsToldSo(String program, String reference) {
        assertThat(told(reference, Runs.method(program), Property.RELATIVE_DENSITY, Property.SUPERIOR_HEATING_VALUE))
                .anyMatch(text -> text.endsWith("choose the reference " + program + "."));
    }

    static Stream<Arguments> faultsOfACorrector() {
        Formula right = Runs.method("gost-r-70927-2023-corrector");
        Formula byGerg = (q, g, p, t) -> p * 293.15 / (0.101325 * t * GERG.at(K, g, p, t));
        return Stream.<Object[]>of(
                        new Object[] {
                            "taken at 15 degrees C", (Formula) (q, g, p, t) -> right.at(q, g, p, t) * 288.15 / 293.15
                        },
                        new Object[] {
                            "taken at 0 degrees C", (Formula) (q, g, p, t) -> right.at(q, g, p, t) * 273.15 / 293.15
                        },
                        new Object[] {"taken as 0.1 MPa", (Formula) (q, g, p, t) -> right.at(q, g, p, t) * 1.01325},
                        new Object[] {
                            "gauge pressure seems", (Formula) (q, g, p, t) -> right.at(q, g, p, t) * (p - 0.101325) / p
                        },
                        new Object[] {"K seems to be left out", (Formula) (q, g, p, t) -> p * 293.15 / (0.101325 * t)},
                        new Object[] {
                            "K seems to multiply",
                            (Formula) (q, g, p, t) -> p * 293.15 / (0.101325 * t) * right.at(K, g, p, t)
                        },
                        new Object[] {
                            "another temperature than 250 K",
                            (Formula) (q, g, p, t) -> (t < 243.15 ? right : byGerg).at(q, g, p, t)
                        },
                        new Object[] {
                            "held at its value",
                            (Formula) (q, g, p, t) -> t < 250 ? byGerg.at(q, g, p, 250) * 250 / t : right.at(q, g, p, t)
                        })
                .map(Arguments::of);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faultsOfACorrector")
    void aUsualFaultOfACorrectorIsNamed(String words, Formula formula) {
        assertThat(diagnosis(
                        Property.CONVERSION_FACTOR,
                        formula,
                        "reference: gost-r-70927-2023-corrector",
                        "properties: conversion_factor"))
                .extracting(Note::text)
                .noneMatch(text -> text.contains("not the only cause"))
                .first()
                .asString()
                .contains(words);
    }

    @Test
    void aPassIsNotDiagnosed() {
        assertThat(diagnosis(K, GERG, "reference: gerg-91")).isEmpty();
    }
}
